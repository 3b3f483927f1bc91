BeforeDiscovery {
    $falseClaims = (Import-Csv "$PSScriptRoot/../data/cases/expected.csv" | Where-Object Kind -EQ 'claim').File -replace '\.\w+$'
}

BeforeAll { . "$PSScriptRoot/Samples.ps1" }

Describe 'A result that release 1 stored' {
    BeforeAll { $stored = Import-Clixml "$PSScriptRoot/../data/release-1/results.clixml" }

    It 'passes when it is right: <Problem>' -ForEach @(
        @{ Problem = 'bakery'; Status = 'Optimal' }
        @{ Problem = 'tie'; Status = 'Optimal' }
        @{ Problem = 'distance'; Status = 'Optimal' }
        @{ Problem = 'clash'; Status = 'Infeasible' }
        @{ Problem = 'endless'; Status = 'Unbounded' }
    ) {
        $verdict = $stored | Where-Object Problem -EQ $Problem | Test-PipmSolution -Detailed
        $verdict.Status, $verdict.Valid | Should -Be $Status, $true
    }

    It 'is rejected when its claim is false: <_>' -ForEach $falseClaims {
        $verdict = $stored | Where-Object Problem -EQ $_ | Test-PipmSolution -Detailed
        $verdict.Status | Should -BeIn 'Optimal', 'Infeasible', 'Unbounded'
        $verdict.Valid | Should -BeExactly $false
    }

    It 'serves as a warm start and as the plan to stay near' {
        $tie = $stored | Where-Object Problem -EQ 'tie'
        $again = $tie.LinearProgram | Invoke-InteriorPoint -WarmStart $tie -Near $tie
        $again.Status, $again.WarmStarted | Should -Be 'Optimal', $true
        Compare-PipmSolution $tie $again -Tolerance 1e-6 | Should -BeNullOrEmpty
    }
}

Describe 'A call that release 1 took' {
    BeforeAll { $result = New-Plan | Get-Solved }

    It 'lists the same rows: <Call>' -ForEach @(
        @{ Call = { Get-PipmVariable y -Result $result } }
        @{ Call = { Get-PipmVariable -Result $result y } }
        @{ Call = { Get-PipmVariable -Name y -Result @{ today = $result }.Values } }
        @{ Call = { $result | Get-PipmVariable @{ y = 1 }.Keys } }
        @{ Call = { $result | Get-PipmVariable ([System.Linq.Enumerable]::Distinct([string[]] ('y', 'y'))) } }
        @{ Call = { $result | Get-PipmVariable ($result | Get-PipmVariable y) } }
    ) {
        (& $Call).Name | Should -BeExactly 'y'
    }
}

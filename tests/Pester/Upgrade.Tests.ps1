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

Describe 'What release 2 left' {
    BeforeAll {
        $old = "$PSScriptRoot/../data/release-2"
        $stored = Import-Clixml "$old/results.clixml"
    }

    It 'passes as a result, and solves again to the same: <_>' -ForEach 'network', 'flooded', 'exact', 'early', 'robust', 'portfolio', 'clash', 'endless' {
        $result = $stored | Where-Object Problem -EQ $_
        $result, ($result | ConvertTo-CliXml | ConvertFrom-CliXml) | Test-PipmSolution | Should -Be $true, $true
        $result.Nodes, $result.LinearProgram.Integers | Should -Be 0, 0
        $again = $result.LinearProgram | Invoke-InteriorPoint -WarmStart $result -WarningAction Ignore
        $again.Status | Should -Be ($result.Status -replace '^Feasible$', 'Optimal')
        if ($result.Status -eq 'Optimal') { [Math]::Abs($again.Objective / $result.Objective - 1) | Should -BeLessThan 1e-6 }
    }

    It 'is sifted for false answers by the command in the upgrade notes' {
        $notes = Get-Content "$PSScriptRoot/../../docs/users/upgrading.md" -Raw
        $command = [scriptblock]::Create([regex]::Match($notes, '(?s)```powershell(.*?)```').Groups[1].Value)
        $claims = Import-Clixml "$PSScriptRoot/../data/claims/release-2.clixml"
        @($stored) + $claims | Export-Clixml "$(New-Item "$TestDrive/results" -ItemType Directory)/old.xml"
        Push-Location $TestDrive
        try { $rejected = & $command } finally { Pop-Location }

        $rejected | Should -Not -BeNullOrEmpty
        $rejected.Problem | Should -Be ($claims.Problem -ne 'right')
    }

    It 'keeps the families and the basis of a result' {
        $river = $stored[0] | Get-PipmConstraint 'capacity[RIVER]' -Range
        $river.Depot, $river.RhsFrom, $river.RhsTo | Should -Be 'river', 370, 630
    }

    It 'opens whole as the export <_>' -ForEach 'network.lp', 'network.mps', 'portfolio.lp' {
        $program = Import-LinearProgram "$old/$_" -WarningAction Stop
        Compare-LinearProgram ($stored | Where-Object Problem -EQ $program.Name).LinearProgram $program | Should -BeNullOrEmpty
    }

    It 'runs as the script <Script>, without a warning' -ForEach @(
        @{ Script = 'supply-network/Repair-Plan.ps1'; Objectives = 4323, 5027 }
        @{ Script = 'assignment/Set-Crews.ps1'; Objectives = 32.5 }
        @{ Script = 'diet/Select-Diet.ps1'; Objectives = 1.957 }
        @{ Script = 'production/New-Schedule.ps1'; Objectives = 26641.975, 26665.595 }
    ) {
        (& "$old/$Script" -PlanPath "$TestDrive/plan.csv" 3>&1).ForEach{ [Math]::Round($_.Objective, 3) } | Should -Be $Objectives
    }

    It 'runs as the script that protects a plan' {
        (& "$old/robust-plan/Protect-Plan.ps1").Profit.ForEach{ [Math]::Round($_, 2) } | Should -Be 9877.78, 7947.86
    }
}

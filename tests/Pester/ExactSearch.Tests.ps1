BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    function Copy-ThroughFile([Parameter(ValueFromPipeline)] $Result) {
        process {
            $Result | Export-Clixml "$TestDrive/result.xml"
            Import-Clixml "$TestDrive/result.xml"
        }
    }

    $knapsack = New-LinearProgram -Name knapsack -Maximize '0.8 a + 1.1 b + 0.6 c + 0.4 d' -Binary * `
        -SubjectTo 'room: 5 a + 7 b + 4 c + 3 d <= 14'
}

Describe '-Exact with whole numbers' {
    It 'keeps a proof of the optimum through Export-Clixml' {
        $result = $knapsack | Invoke-InteriorPoint -Exact | Copy-ThroughFile
        $result.IsExact, $result.ExactObjective | Should -Be $true, '21/10'
        $verdict = $result | Test-PipmSolution -Detailed
        $verdict.Valid, $verdict.Checked | Should -Be $true, 'Proof'
    }

    It 'proves that no whole plan exists' {
        $odd = New-LinearProgram -Minimize 'x + y' -SubjectTo 'odd: 4 x - 6 y = 7' -Integer *
        $result = $odd | Invoke-InteriorPoint -Exact -WarningAction Ignore | Copy-ThroughFile
        $result.Status | Should -Be 'Infeasible'
        $result | Test-PipmSolution -WarningVariable warned | Should -BeTrue
        $warned | Should -BeNullOrEmpty
    }

    It 'proves a ray' {
        $open = New-LinearProgram -Maximize 'x' -SubjectTo 'ratio: 2 x - 3 y = 1' -Integer *
        $result = $open | Invoke-InteriorPoint -Exact -WarningAction Ignore | Copy-ThroughFile
        $result.Status, $result.IsExact, ($result | Test-PipmSolution) | Should -Be 'Unbounded', $true, $true
    }

    It 'stores the splits of lots, sets and indicators' {
        $lines = 'Maximize', 'gain: 3 x + 2 y + 2 z - 4 on', 'Subject To', 'room: x + y + z <= 7', 'shut: on = 0 -> y + z <= 1',
        'Bounds', '4 <= x <= 6', 'y <= 3', 'z <= 3', 'Binary', 'on', 'Semi-continuous', 'x', 'SOS', 'one: S1:: x:1 y:2', 'End'
        Set-Content "$TestDrive/logic.lp" $lines
        $result = Import-LinearProgram "$TestDrive/logic.lp" -Integer | Invoke-InteriorPoint -Exact | Copy-ThroughFile
        $result.ExactObjective, ($result | Test-PipmSolution) | Should -Be '20', $true
    }

    It 'checks only the plan against data that the proof does not fit' {
        $result = $knapsack | Invoke-InteriorPoint -Exact
        $same, $wider = 14, 19 | ForEach-Object { $knapsack | Edit-LinearProgram -Rhs @{ room = $_ } }
        ($result | Test-PipmSolution -LinearProgram $same -Detailed).Checked | Should -Be 'Proof'
        ($result | Test-PipmSolution -LinearProgram $wider -Detailed).Checked | Should -Be 'Plan'
    }

    It 'ends with the plan and a warning when a limit cuts the proof short' {
        $nodes = ($knapsack | Invoke-InteriorPoint -Exact).Nodes
        $result = $knapsack | Invoke-InteriorPoint -Exact -MaxNodes ($nodes - 1) -WarningVariable warned -WarningAction SilentlyContinue
        $result.Status, $result.IsExact, $result.IsFeasible | Should -Be 'Optimal', $false, $true
        "$warned" | Should -BeLike '*before the exact proof*-MaxNodes*'
        ($result | Test-PipmSolution -Detailed).Checked | Should -Be 'Plan'
    }

    It 'refuses -Near' {
        { $knapsack | Invoke-InteriorPoint -Exact -Near @{ a = 1; b = 1; c = 0; d = 0 } -ErrorAction Stop } | Should -Throw '*-Exact*-Near*'
    }
}

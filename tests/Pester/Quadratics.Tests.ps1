BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"

    function Get-Rounded([int] $Digits = 5) { $input | ForEach-Object { [Math]::Round($_, $Digits) + 0.0 } }

    # With x + y = 3 the objective is 9 + 3 y^2 - 12 y, so y = 2, x = 1, and the slope in x is 6.
    $bowl = New-LinearProgram -Name bowl -Minimize 'x^2 + 2 x*y + 4 y^2 - 12 y' -SubjectTo 'least: x + y >= 3'
    $disc = New-LinearProgram -Name disc -Maximize '3 x + 4 y' -SubjectTo 'disc: x^2 + y^2 <= 25'
}

Describe 'The algorithm <_>' -ForEach @(
    'Basic', 'Precondition', 'Qr', 'Precondition+Qr', 'Cg', 'Cg+Precondition', 'Cg+Qr', 'Cg+Precondition+Qr'
) {
    It 'solves a quadratic objective, in textbook mode too' {
        foreach ($textbook in $false, $true) {
            $result = $bowl | Invoke-InteriorPoint -Algorithm $_ -Textbook:$textbook
            $result.Status, $result.Algorithm, $result.Recovery | Should -Be 'Optimal', $_, ''
            @($result.Objective) + $result.X + $result.Y | Get-Rounded | Should -Be -3, 1, 2, 6
            $result | Test-PipmSolution | Should -BeTrue
        }
    }

    It 'gives a quadratic constraint its activity and dual' {
        $result = $disc | Invoke-InteriorPoint -Algorithm $_
        $row = $result | Get-PipmConstraint
        $result.X + $row.Activity + $row.Dual | Get-Rounded | Should -Be 3, 4, 25, 0.5
    }
}

Describe 'A quadratic program' {
    It 'is maximised when it is concave, with duals in its own sense' {
        $result = New-LinearProgram -Maximize '12 y - x^2 - 2 x*y - 4 y^2' -SubjectTo 'x + y >= 3' | Invoke-InteriorPoint
        @($result.Objective) + $result.Y | Get-Rounded | Should -Be 3, -6
    }

    It 'is solved again from a warm start after an edit' {
        $before = $bowl | Invoke-InteriorPoint
        $after = $bowl | Edit-LinearProgram -Rhs @{ least = 3.1 } | Invoke-InteriorPoint -WarmStart $before
        $after.WarmStarted | Should -BeTrue
        $after.X | Get-Rounded | Should -Be 1.1, 2
    }

    It 'is unbounded along a ray that its squares do not see' {
        $result = New-LinearProgram -Minimize 'x^2 - 2 x*y + y^2 - x' -SubjectTo 'x + y >= 1' | Invoke-InteriorPoint -WarningAction Ignore
        $result.Status | Should -Be Unbounded
        $result.Ray | Get-Rounded 12 | Should -Be 1, 1
        $result | Test-PipmSolution | Should -BeTrue
    }

    It 'is proved infeasible by the rows that clash' {
        $result = $disc | Edit-LinearProgram -AddConstraint 'far: x + y >= 8', 'idle: x <= 50' | Invoke-InteriorPoint -WarningAction Ignore
        $result.Status | Should -Be Infeasible
        $result | Test-PipmSolution | Should -BeTrue
        ($result | Get-PipmConstraint -Conflict).Name | Sort-Object | Should -Be 'disc', 'far'
    }

    It 'keeps its optimum through a file in the format <_>' -ForEach 'mps', 'lp' {
        $bowl, $disc | ForEach-Object -Begin { $path = "$TestDrive/copy.$_" } -Process {
            $_ | Export-LinearProgram $path
            (Import-LinearProgram $path | Invoke-InteriorPoint).Objective
        } | Get-Rounded | Should -Be -3, 25
    }

    It 'is refused by -<_>' -ForEach 'Vertex', 'Exact' {
        $switch = @{ $_ = $true }
        { $bowl | Invoke-InteriorPoint @switch -ErrorAction Stop } | Should -Throw '*quadratic*'
    }

    It 'has the stability measures for all algorithms' {
        $rows = $bowl | Edit-LinearProgram -AddConstraint 'x + 3 y <= 20' | Measure-PipmStability -NoPresolve
        $rows | Should -HaveCount 8
        $rows.Objective | Get-Rounded | Select-Object -Unique | Should -Be -3
        $rows | ForEach-Object { $_.Condition -ge 1 -and [double]::IsFinite($_.Condition) | Should -BeTrue }
    }

    It 'has the sensitivity that its limit gives it' {
        # At the limit b the optimum is b^2 - 12.
        $row = $bowl | Measure-PipmSensitivity -Target Rhs -Perturbation 0.01 -Samples 40
        $row.OptimalShare | Should -Be 1
        $row.ObjectiveMin -gt 2.97 * 2.97 - 12 -and $row.ObjectiveMin -lt -3.1 | Should -BeTrue
        $row.ObjectiveMax -lt 3.03 * 3.03 - 12 -and $row.ObjectiveMax -gt -2.9 | Should -BeTrue
    }
}

Describe 'A cone written as a quadratic constraint' {
    It 'is solved without a helper showing' {
        $result = Import-LinearProgram "$PSScriptRoot/../data/cases/cone-as-quadratic.lp" | Invoke-InteriorPoint
        ($result | Get-PipmVariable).Name | Should -Be 't', 'x', 'y'
        $result.X | Get-Rounded 6 | Should -Be 5, 3, 4
        ($result | Get-PipmConstraint).Dual | Get-Rounded 6 | Should -Be 0.2, -0.1
    }
}

Describe 'What is not convex' {
    It 'is refused with the cause: <Name>' -ForEach @(
        @{ Name = 'an objective'; Objective = 'x*y'; Row = 'x + y = 1'; Cause = "*objective is not convex*'x', 'y'*" }
        @{ Name = 'a constraint'; Objective = 'x'; Row = 'ring: x^2 + y^2 >= 1'; Cause = "*'ring'*" }
        @{ Name = 'an equation'; Objective = 'x'; Row = 'circle: x^2 + y^2 = 1'; Cause = "*'circle'*equation*" }
    ) {
        { New-LinearProgram -Minimize $Objective -SubjectTo $Row -ErrorAction Stop } | Should -Throw $Cause -ErrorId 'NotConvex,*'
    }
}

Describe 'The fit of quadratics.md' {
    It 'leaves misses at right angles to each column of its table, as least squares must' {
        $days = Import-Csv "$PSScriptRoot/../../docs/examples/fit/days.csv"
        $misses = New-LinearProgram -Sense Minimize | Add-PipmVariable base | Add-PipmVariable perTonne | Add-PipmVariable perStart |
            Add-PipmVariable miss -From $days -Key Day -SquareCost 1 -LowerBound -Infinity |
            Add-PipmConstraint day 'base + Tonnes * perTonne + Starts * perStart + miss[Day] = Energy' -From $days -Key Day |
            Invoke-InteriorPoint | Get-PipmVariable miss
        $products = foreach ($column in 'Tonnes', 'Starts') {
            (0..($days.Count - 1) | ForEach-Object { $misses[$_].Value * [double] $days[$_].$column } | Measure-Object -Sum).Sum
        }
        $products + ($misses | Measure-Object Value -Sum).Sum | Get-Rounded 3 | Should -Be 0, 0, 0
    }
}

Describe 'Test-PipmSolution on what release 2 claimed of flat objectives' {
    It 'rejects each false answer, and accepts each right one' {
        $results = Import-Clixml "$PSScriptRoot/../data/claims/release-2.clixml"
        $results | Should -HaveCount 10
        foreach ($result in $results) {
            $result.Status | Should -BeIn 'Optimal', 'Feasible', 'Unbounded'
            $result | Test-PipmSolution | Should -BeExactly ($result.Problem -eq 'right') -Because $result.Problem
        }
    }
}

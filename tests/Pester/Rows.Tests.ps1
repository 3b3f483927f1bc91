BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $plan = New-Plan | Get-Solved

    function Get-Rounded($Row, [string[]] $Property) { $Property | ForEach-Object { [Math]::Round($Row.$_, 5) } }
}

Describe 'Get-PipmVariable' {
    BeforeAll {
        $path = Join-Path $TestDrive names.mps
        Set-Content $path 'NAME', 'ROWS', ' N cost', 'COLUMNS', ('x[1]', 'x1', 'x', 'X', 'a*b', 'aab', 'c\d' | ForEach-Object { " $_ cost 1" }), 'ENDATA'
        $named = Import-LinearProgram $path | Get-Solved
    }

    It 'lists each variable with its value, cost and bounds' {
        $rows = $plan | Get-PipmVariable
        $rows.Name | Should -Be 'x', 'y'
        $rows[0].Problem | Should -Be 'plan'
        Get-Rounded $rows[0] Value, ReducedCost, Cost, LowerBound, UpperBound | Should -Be 3, 0, 3, 0, ([double]::PositiveInfinity)
    }

    It 'finds <Expected> for <Pattern>' -ForEach @(
        @{ Pattern = 'x[1]'; Expected = 'x[1]' }
        @{ Pattern = 'x[?]'; Expected = 'x[1]' }
        @{ Pattern = 'X'; Expected = 'X' }
        @{ Pattern = 'AAB'; Expected = 'aab' }
        @{ Pattern = 'a*b'; Expected = 'a*b' }
        @{ Pattern = 'a?b'; Expected = 'a*b', 'aab' }
        @{ Pattern = 'c\*'; Expected = 'c\d' }
        @{ Pattern = 'x1', 'x*'; Expected = 'x1', 'x[1]', 'x', 'X' }
    ) {
        ($named | Get-PipmVariable $Pattern -ErrorAction Stop).Name | Should -BeExactly $Expected
    }

    It 'reports a plain name that matches nothing, and goes on' {
        $rows = $plan | Get-PipmVariable nobody, y, 'none*' -ErrorVariable errors -ErrorAction SilentlyContinue
        $rows.Name | Should -Be 'y'
        $errors | Should -HaveCount 1
        $errors[0].FullyQualifiedErrorId | Should -BeLike 'UnknownVariable,*'
        $errors[0].CategoryInfo.Category | Should -Be 'ObjectNotFound'
        $errors[0].TargetObject | Should -Be 'nobody'
    }

    It 'leaves out what only approaches zero under -NonZero, and keeps what is small' {
        $program = New-LinearProgram -Minimize 't + 2 idle' -SubjectTo 'x + idle >= 3', 'tiny = 1e-7' -Cone t, x
        ($program | Get-Solved | Get-PipmVariable -NonZero).Name | Should -Be 't', 'x', 'tiny'
    }

    It 'stops at that name with -ErrorAction Stop' {
        { $plan | Get-PipmVariable nobody -ErrorAction Stop } | Should -Throw -ErrorId 'UnknownVariable,*'
    }

    It 'lets an exception from further down the pipeline pass unchanged' {
        { $plan | Get-PipmVariable | ForEach-Object { throw [System.IO.IOException] 'mine' } } | Should -Throw 'mine'
    }
}

Describe 'Get-PipmConstraint' {
    It 'lists activity, dual and slack' {
        $rows = $plan | Get-PipmConstraint
        $rows.Name | Should -Be 'labour', 'steel', 'power'
        Get-Rounded $rows[0] Activity, Dual, Slack, UpperBound | Should -Be 4, 2.5, 0, 4
        Get-Rounded $rows[2] Activity, Dual, Slack, LowerBound | Should -Be 7, 0, 2, ([double]::NegativeInfinity)
    }

    It 'gives a violated constraint a negative slack' {
        $result = New-Plan | Get-Solved
        $result.X[0] += 1
        Get-Rounded ($result | Get-PipmConstraint labour) Slack | Should -Be -1
    }

    It 'lists only the rows of a conflict, heaviest first' {
        $result = New-Clash | Get-Solved
        ($result | Get-PipmConstraint -Conflict).Name | Should -Be 'few', 'many'
        ($result | Get-PipmConstraint many, idle -Conflict -ErrorAction Stop).Name | Should -Be 'many'
    }

    It 'names a variable with crossed bounds' {
        $row = New-Plan | Edit-LinearProgram -LowerBound @{ y = 2 } -UpperBound @{ y = 1 } | Get-Solved | Get-PipmConstraint -Conflict
        $row.Name, $row.LowerBound, $row.UpperBound | Should -Be 'y', 2, 1
    }

    It 'says that an optimal result has no conflict' {
        $plan | Get-PipmConstraint -Conflict -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*Optimal*'
    }
}

Describe 'The rows of a vertex' {
    BeforeAll { $vertex = New-Plan | Invoke-InteriorPoint -Vertex }

    It 'have a basis, which other rows leave empty' {
        ($vertex | Get-PipmVariable).Basis + ($vertex | Get-PipmConstraint).Basis | Should -Be 'Basic', 'Basic', 'Upper', 'Upper', 'Basic'
        ($plan | Get-PipmVariable).Basis | Should -Be '', ''
    }

    It 'have the ranges of their costs and limits' {
        $vertex | Get-PipmVariable -Range | ForEach-Object { Get-Rounded $_ CostFrom, CostTo } | Should -Be 1.33333, 4, 3, 9
        $vertex | Get-PipmConstraint -Range | ForEach-Object { Get-Rounded $_ RhsFrom, RhsTo } |
            Should -Be 2, 4.8, 4, 12, 7, ([double]::PositiveInfinity)
    }

    It 'are open to C#' {
        $report = [Pipm.VertexReport]::new($vertex, [System.Threading.CancellationToken]::None)
        $report.VariableBasis(0), $report.ConstraintBasis(0), [Math]::Round($report.CostRange(1).Item2, 9) | Should -Be 'Basic', 'Upper', 9
    }

    It 'are needed for -Range' {
        { $plan | Get-PipmVariable -Range -ErrorAction Stop } | Should -Throw '*-Vertex*' -ErrorId 'NoVertex,*'
        { New-Clash | Get-Solved | Get-PipmConstraint -Range -ErrorAction Stop } | Should -Throw '*Infeasible*' -ErrorId 'NoVertex,*'
    }
}

Describe 'Get-PipmIteration' {
    It 'lists the start and each iteration' {
        $rows = $plan | Get-PipmIteration
        $rows.Iteration | Should -Be (0..$plan.Iterations)
        $rows[0].PSObject.Properties.Name -join ' ' |
            Should -Be 'Problem Algorithm Iteration Mu Objective DualObjective PrimalResidual DualResidual PrimalStep DualStep CgIterations CgTolerance'
        $rows[-1].Mu | Should -BeLessThan $rows[0].Mu
    }

    It 'adds the condition numbers for a stability row' {
        $run = New-Plan | Measure-PipmStability -Algorithm Qr
        $last = ($run | Get-PipmIteration)[-1]
        $last.Algorithm, $last.Condition | Should -Be 'Qr', $run.Condition
        $last.ScalingCondition | Should -BeGreaterThan 1e4
    }

    It 'explains why a row from CSV has none' {
        { $plan | ConvertTo-Csv | ConvertFrom-Csv | Get-PipmIteration -ErrorAction Stop } | Should -Throw -ErrorId 'NoHistory,*'
    }
}

Describe 'Test-PipmSolution' {
    It 'accepts each kind of proof, and nothing without one' {
        (New-Plan), (New-Clash), (New-Endless), (New-Distance) | Get-Solved | Test-PipmSolution | Should -Be $true, $true, $true, $true
        New-Plan | Invoke-InteriorPoint -MaxIterations 1 -WarningAction Ignore | Test-PipmSolution | Should -BeFalse
    }

    It 'rejects <Title> that was changed' -ForEach @(
        @{ Title = 'a value'; Program = { New-Plan }; Vector = 'X' }
        @{ Title = 'a dual'; Program = { New-Plan }; Vector = 'Y' }
        @{ Title = 'a certificate'; Program = { New-Clash }; Vector = 'Y' }
        @{ Title = 'a ray'; Program = { New-Endless }; Vector = 'Ray' }
    ) {
        $result = & $Program | Get-Solved
        $result.$Vector[0] = -$result.$Vector[0]
        $result | Test-PipmSolution | Should -BeFalse
    }

    It 'holds a result to the tolerance of its solve, unless given another' {
        $rough = New-Plan | Invoke-InteriorPoint -Tolerance 1e-3 -Textbook
        $rough | Test-PipmSolution | Should -BeTrue
        $rough | Test-PipmSolution -Tolerance 1e-12 | Should -BeFalse
    }

    It 'names the constraint that an edit broke' {
        $verdict = $plan | Test-PipmSolution -LinearProgram (New-Plan | Edit-LinearProgram -Rhs @{ power = 5 }) -Detailed
        $verdict.Problem, $verdict.Status, $verdict.Valid, $verdict.WorstName | Should -Be 'plan', 'Optimal', $false, 'power'
        $verdict.PrimalResidual | Should -BeGreaterThan 0.1
    }

    It 'matches another program by name' {
        $shuffled = New-LinearProgram -Maximize '4 y + 3 x' -SubjectTo 'spare: y <= 9', 'steel: x + 3 y <= 6', 'labour: x + y <= 4'
        $plan | Test-PipmSolution -LinearProgram $shuffled | Should -BeTrue

        $cone = New-LinearProgram -Minimize '0 y + 0 x + t' -SubjectTo 'north: y >= 4', 'east: x >= 3' -Cone t, x, y
        New-Distance | Get-Solved | Test-PipmSolution -LinearProgram $cone | Should -BeTrue
    }

    It 'proves no optimum of a program whose variables it does not know' {
        $plan | Test-PipmSolution -LinearProgram (New-LinearProgram -Minimize '0 other' -SubjectTo 'other <= 1') | Should -BeFalse
    }

    It 'keeps a proof of infeasibility when a new variable is no help, and drops it when it is' {
        $proof = New-Clash | Get-Solved
        $rows = 'many: 2 x + 2 y >= 6', 'idle: z <= 7'
        $proof | Test-PipmSolution -LinearProgram (New-LinearProgram -Minimize x -SubjectTo ($rows + 'few: x + y + w <= 1')) | Should -BeTrue
        $proof | Test-PipmSolution -LinearProgram (New-LinearProgram -Minimize x -SubjectTo ($rows + 'few: x + y - w <= 1')) | Should -BeFalse
    }
}

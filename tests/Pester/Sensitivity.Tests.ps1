BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"
    $plan = New-LinearProgram -Name plan -Maximize '3 x + 2 y + z' -SubjectTo 'a: x <= 10', 'b: y <= 1000', 'c: z + idle <= 100'
}

Describe 'Duals' {
    It 'predict the change of the objective on a <Relation> row under -<Sense>' -ForEach @(
        foreach ($sense in 'Minimize', 'Maximize') {
            @{ Sense = $sense; Relation = '<='; Row = 'most'; Rhs = 4 }
            @{ Sense = $sense; Relation = '>='; Row = 'least'; Rhs = 2 }
            @{ Sense = $sense; Relation = '='; Row = 'exact'; Rhs = 10 }
        }
    ) {
        # All three rows bind, at x = 3, y = 1, z = 6.
        $objective = @{ $Sense = $Sense -eq 'Minimize' ? '-1 x + 2 y + 3 z' : 'x - 2 y - 3 z' }
        $program = New-LinearProgram @objective -SubjectTo 'most: x + y <= 4', 'least: 5 y - x >= 2', 'exact: x + y + z = 10'
        $before = $program | Invoke-InteriorPoint
        $dual = ($before | Get-PipmConstraint $Row).Dual
        [Math]::Abs($dual) | Should -BeGreaterThan 0.1

        foreach ($step in 0.01, -0.01) {
            $after = $program | Edit-LinearProgram -Rhs @{ $Row = $Rhs + $step } | Invoke-InteriorPoint -WarmStart $before
            [Math]::Abs($after.Objective - $before.Objective - $dual * $step) | Should -BeLessThan 1e-6
        }
    }
}

Describe 'Measure-PipmSensitivity' {
    It 'gives the spread that uniform changes of the right-hand sides imply' {
        $row = $plan | Measure-PipmSensitivity -Target Rhs -Perturbation 0.1 -Samples 400
        $deviation = 0.1 * [Math]::Sqrt((30 * 30 + 2000 * 2000 + 100 * 100) / 3)

        $row.Problem, $row.Samples, $row.OptimalShare, $row.MostSensitive | Should -Be 'plan', 400, 1, 'y, z, x'
        [Math]::Abs($row.ObjectiveMean - 2130) | Should -BeLessThan (4 * $deviation / 20)
        [Math]::Abs($row.ObjectiveStdDev / $deviation - 1) | Should -BeLessThan 0.1
        $row.ObjectiveMin | Should -BeGreaterOrEqual (0.9 * 2130)
        $row.ObjectiveMax | Should -BeLessOrEqual (1.1 * 2130)
    }

    It 'changes only its target: <Target>' -ForEach @(@{ Target = 'Cost'; Moved = '' }, @{ Target = 'Matrix'; Moved = 'y, z, x' }) {
        $row = $plan | Measure-PipmSensitivity -Target $Target -Samples 20
        $row.ObjectiveStdDev | Should -BeGreaterThan 1
        $row.MostSensitive | Should -Be $Moved
    }

    It 'gives the same figures on one thread and on two, and others for another seed' {
        $random = [Random]::new(3)
        $mix = New-LinearProgram -Sense Maximize -Relation Le -Rhs (1..15 | ForEach-Object { 5 + $random.NextDouble() }) `
            -Cost (1..25 | ForEach-Object { $random.NextDouble() }) -Matrix (1..375 | ForEach-Object { $random.NextDouble() })
        foreach ($detailed in $false, $true) {
            $options = @{ Samples = 50; Target = 'Cost', 'Rhs', 'Matrix'; Detailed = $detailed }
            $one = $mix | Measure-PipmSensitivity @options -Seed 7 -ThreadCount 1 | ConvertTo-Json
            $mix | Measure-PipmSensitivity @options -Seed 7 -ThreadCount 2 | ConvertTo-Json | Should -BeExactly $one
            $mix | Measure-PipmSensitivity @options -Seed 8 -ThreadCount 1 | ConvertTo-Json | Should -Not -Be $one
        }
    }

    It 'counts the samples that lose their optimum, and sums up the others' {
        $tight = New-LinearProgram -Minimize 'x + 2 y' -SubjectTo 'need: x + y >= 10', 'room: x + y <= 10'
        $row = $tight | Measure-PipmSensitivity
        $samples = $tight | Measure-PipmSensitivity -Detailed
        $optimal = $samples | Where-Object Status -EQ Optimal | Measure-Object Objective -AllStats

        $samples.Sample | Should -Be (1..100)
        $samples.Status | Sort-Object -Unique | Should -Be 'Infeasible', 'Optimal'
        $row.OptimalShare | Should -Be ($optimal.Count / 100)
        [Math]::Abs($row.OptimalShare - 0.5) | Should -BeLessThan 0.2
        [Math]::Abs($row.ObjectiveStdDev - $optimal.StandardDeviation) | Should -BeLessThan 1e-9
    }

    It 'says so when the program has no optimum to begin with' {
        $row = New-LinearProgram -Minimize x -SubjectTo 'x >= 2', 'x <= 1' |
            Measure-PipmSensitivity -Samples 5 -WarningAction SilentlyContinue -WarningVariable warnings
        $row.OptimalShare | Should -Be 0
        [double]::IsNaN($row.ObjectiveMean) | Should -BeTrue
        "$warnings" | Should -BeLike '*Infeasible before any change*'
    }

    It 'refuses a perturbation of <_>' -ForEach -0.1, 5, ([double]::NaN) {
        $share = $_
        { $plan | Measure-PipmSensitivity -Perturbation $share } | Should -Throw -ErrorId 'InvalidOption,*'
    }
}

BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"

    # The program as one line of LP text, without its title and the notes of changed names.
    filter Show {
        $_ | Export-LinearProgram "$TestDrive/shown.lp" -WarningAction SilentlyContinue
        (Get-Content "$TestDrive/shown.lp" | Select-Object -Skip 1) -notmatch 'Pipm: (row|column)' -join '' -replace ' \+'
    }

    filter Optimum { [Math]::Round(($_ | Invoke-InteriorPoint).Objective, 5) }
}

Describe 'New-LinearProgram from text' {
    It 'takes one constraint a string or a line' {
        New-LinearProgram -Maximize '3 x + 2 end' -SubjectTo 'labour: x + end <= 4', '', "x - 1 >= 2`nend = 1" -Bounds 'x free', 'end <= 9' | Show |
            Should -BeExactly 'Maximize obj: 3 x 2 _endSubject To labour: x _end <= 4 r2: x >= 3 r3: _end = 1Bounds x free 0 <= _end <= 9End'
    }

    It 'points at the place of an error' {
        $fault = { New-LinearProgram -Minimize x -SubjectTo 'x >= 1', 'c: x + <= 4' -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidModel,*' -PassThru
        $fault.Exception.Message | Should -BeExactly "-SubjectTo item 2, line 1, column 8, at '<=': expected a number or a variable. The line reads: c: x + <= 4"
    }

    It 'does not take the arithmetic in <_> for a name' -ForEach 'x/2', '1/2 x', '2(x + y)', 'x*3', 'x^3', 'x y', 'x +', 'x, y', 'x,y', 'x <= 1' {
        { New-LinearProgram -Minimize $_ -ErrorAction Stop } | Should -Throw '-Minimize, line 1, column *'
    }

    It 'warns of a bound on a variable that appears nowhere else' {
        $null = New-LinearProgram -Minimize flour -Bounds 'flower <= 1' -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "*'flower'*"
    }
}

Describe 'New-LinearProgram from a matrix' {
    It 'reads rows, a flat list and a grid alike' {
        $grid = [int[,]]::new(2, 2)
        $grid[0, 0], $grid[0, 1], $grid[1, 1] = 1, 2, 3
        foreach ($matrix in ((1, 2), (0, 3)), (1, 2, 0, 3), $grid, ([double[][]]((1, 2), (0, 3)))) {
            New-LinearProgram -Cost 3, 2 -Matrix $matrix -Rhs 4, 6 -Relation Le, '>=' -LowerBound -1 -UpperBound 5, 'inf' -Sense Maximize | Show |
                Should -BeExactly 'Maximize obj: 3 x1 2 x2Subject To r1: x1 2 x2 <= 4 r2: 3 x2 >= 6Bounds -1 <= x1 <= 5 x2 >= -1End'
        }
    }

    It 'has equations and nonnegative variables by default' {
        New-LinearProgram -Cost 1, 2 -Matrix 1, 1 -Rhs 3 | Show | Should -BeExactly 'Minimize obj: x1 2 x2Subject To r1: x1 x2 = 3BoundsEnd'
    }

    It 'refuses <Cause>' -ForEach @(
        @{ Cause = '3 numbers; expected 4'; Given = @{ Matrix = 1, 2, 3; Rhs = 1, 2 } }
        @{ Cause = 'Row 2 of -Matrix has 1'; Given = @{ Matrix = (1, 2), @(3); Rhs = 1, 2 } }
        @{ Cause = '0 rows; expected 1'; Given = @{ Rhs = 1 } }
        @{ Cause = '-LowerBound has 3'; Given = @{ LowerBound = 1, 2, 3 } }
        @{ Cause = 'NaN'; Given = @{ Matrix = 1, [double]::NaN; Rhs = 1 } }
        @{ Cause = 'null'; Given = @{ Matrix = 1, $null; Rhs = 1 } }
    ) {
        { New-LinearProgram -Cost 1, 1 @Given -ErrorAction Stop } | Should -Throw "*$Cause*"
    }
}

Describe 'Cones' {
    It 'takes a list as one cone, and a list of lists as several that may share variables' {
        New-LinearProgram -Minimize t -Bounds 'x = 3', 'y = -4' -Cone t, x, y | Optimum | Should -Be 5
        New-LinearProgram -Minimize 's + t' -Bounds 'x = 3', 'y = 4' -Cone ('t', 'x', 'y'), ('s', 'x') | Optimum | Should -Be 8
        New-LinearProgram -Cost 1, 0, 0 -LowerBound 0, 1, 4 -UpperBound 99, 1, 4 -RotatedCone x1, x2, x3 | Optimum | Should -Be 8
    }

    It 'takes the left side of a constraint as a member' {
        New-LinearProgram -Minimize t -SubjectTo 'gap: 2 x - 9 <= inf' -Bounds 'x <= 1' -Cone t, gap | Optimum | Should -Be 7
    }

    It 'refuses an unknown member and a short cone' {
        { New-LinearProgram -Minimize 'risk + x' -Cone risc, x -ErrorAction Stop } | Should -Throw "*'risc'. Did you mean 'risk'?" -ErrorId 'UnknownVariable,*'
        { New-LinearProgram -Minimize 't + x' -Cone 't, x' -ErrorAction Stop } | Should -Throw '*string of its own*' -ErrorId 'InvalidCone,*'
        { New-LinearProgram -Minimize 't + x' -RotatedCone t, x -ErrorAction Stop } | Should -Throw '*too short*' -ErrorId 'InvalidCone,*'
    }
}

Describe 'Edit-LinearProgram' {
    BeforeAll { $plan = New-LinearProgram -Name plan -Maximize '3 x + 2 y' -SubjectTo 'labour: x + y <= 4', 'steel: 1 <= x + 3 y <= 6' }

    It 'applies every parameter to a copy' {
        $before = $plan | Show
        $edit = @{
            Name = 'tomorrow'; RemoveConstraint = 'steel'; RemoveVariable = 'y'; AddConstraint = 'night: x + z >= 1'; Rhs = @{ labour = 3.5; night = 2, 2 }
            Cost = [ordered]@{ z = 7 }; LowerBound = @{ x = '-inf' }; UpperBound = @{ z = 9 }; Coefficient = @{ labour = @{ z = 5 } }
        }
        $copy = $plan | Edit-LinearProgram @edit
        $copy.Name | Should -Be 'tomorrow'
        $copy | Show | Should -BeExactly 'Maximize obj: 3 x 7 zSubject To labour: x 5 z <= 3.5 night: x z = 2Bounds x free 0 <= z <= 9End'
        $plan | Show | Should -BeExactly $before
    }

    It 'adds constraints over names that only a file could bring' {
        Set-Content "$TestDrive/odd.lp" 'min', ' pipe3/4 + e1', 'end'
        $odd = Import-LinearProgram "$TestDrive/odd.lp"
        ($odd | Edit-LinearProgram -AddConstraint 'pipe3/4 >= 1').Columns | Should -Be 2
        { $odd | Edit-LinearProgram -AddConstraint 'x + 2e1 >= 1' -ErrorAction Stop } | Should -Throw "*multiple of the variable 'e1'*"
    }

    It 'tells x from X in a map that does' {
        $costs = [Collections.Generic.Dictionary[string, double]]::new()
        $costs['x'], $costs['X'] = 2, 3
        New-LinearProgram -Minimize 'x + X' | Edit-LinearProgram -Cost $costs | Show | Should -MatchExactly '2 x 3 X'
    }

    It 'parses the text of a cell, and never casts it' {
        $plan | Edit-LinearProgram -Rhs @{ labour = '3,5' } | Show | Should -Match '<= 3\.5'
        foreach ($cell in '', $null, '1,000', 'four', $true) {
            { $plan | Edit-LinearProgram -Rhs @{ labour = $cell } -ErrorAction Stop } | Should -Throw "-Rhs for 'labour' is *"
        }
    }

    It 'suggests the nearest name, and goes on to the next program' {
        $other = New-LinearProgram -Name other -Minimize x -SubjectTo 'labor: x >= 1'
        ($plan, $other | Edit-LinearProgram -Rhs @{ labor = 2 } -ErrorVariable faults -ErrorAction SilentlyContinue).Name | Should -Be 'other'
        "$faults" | Should -BeLike "*Did you mean 'labour'?"
        $faults[0].TargetObject.Name | Should -Be 'plan'
    }

    It 'takes a program that came back from Clixml' {
        $plan | Export-Clixml "$TestDrive/plan.xml"
        Import-Clixml "$TestDrive/plan.xml" | Edit-LinearProgram -Rhs @{ labour = 3 } | Optimum | Should -Be 9
    }
}

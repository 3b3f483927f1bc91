BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    $lanes = foreach ($depot in 'north', 'south') { foreach ($store in 'a', 'b') { @{ Depot = $depot; Store = $store } } }
    $network = New-LinearProgram -Sense Minimize | Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost 2 -UpperBound 9 |
        Add-PipmVariable spare -Cost 5 | Add-PipmConstraint need '3 * ship[*,*] + spare >= 10' | Add-PipmConstraint band '2 <= spare <= 4'

    function New-Logic {
        $builder = [Pipm.ProgramBuilder]::new('logic').AddVariable('idle').AddBinary('open', 3).AddVariable('x', -1, 0, 9).AddVariable('y', -2, 0, 4)
        $builder.AddConstraint('shut', [ValueTuple[string, double][]] @([ValueTuple[string, double]]::new('x', 1)), 0, 0).
            AddIndicator('shut', 'open', $false).AddMinimumLot('y', 2).AddOrderedSet('either', 1, 'x', 'y').Build()
    }
}

Describe 'Integrality' {
    It 'is given by name, family and wildcard, and the narrower name wins' {
        $edited = $network | Edit-LinearProgram -Integer ship -Binary 'ship[north,*]' -Continuous 'ship[south,b]'
        $edited.Integers | Should -Be 3
        ($edited | Get-PipmVariable).IsInteger | Should -Be $true, $true, $true, $false, $false
        ($edited | Get-PipmVariable ship).UpperBound | Should -Be 1, 1, 9, 9
    }

    It 'is given to a new program' {
        $variables = New-LinearProgram -Minimize 'x1 + x2 + y + z' -Bounds 'y free' -Integer 'x?' -Binary y | Get-PipmVariable
        $variables.IsInteger | Should -Be $true, $true, $true, $false
        $variables[2].LowerBound, $variables[2].UpperBound | Should -Be 0, 1
    }

    It 'survives removals, additions and the stored form' {
        $edited = $network | Edit-LinearProgram -Integer spare | Edit-LinearProgram -RemoveVariable 'ship[north,*]' -AddConstraint 'w >= 1'
        ($edited | ConvertTo-CliXml | ConvertFrom-CliXml | Get-PipmVariable | Where-Object IsInteger).Name | Should -Be 'spare'
    }

    It 'refuses an unknown name, and a name in both lists' {
        { $network | Edit-LinearProgram -Integer spar -ErrorAction Stop } | Should -Throw "*-Integer*Did you mean 'spare'*"
        { $network | Edit-LinearProgram -Integer spare -Continuous spare -ErrorAction Stop } | Should -Throw '*both whole and continuous*'
    }

    It 'gives the relaxation for -Continuous *, and says what logic went' {
        $relaxed = New-Logic | Edit-LinearProgram -Continuous * -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "*lot of 'y'*'shut'*'either'*"
        ($relaxed | Invoke-InteriorPoint).Objective | Should -Be -17
    }

    It 'keeps the variable of a condition binary, and in the program' {
        { New-Logic | Edit-LinearProgram -UpperBound @{ open = 2 } -ErrorAction Stop } | Should -Throw "*'shut' depends on 'open'*binary*"
        { New-Logic | Edit-LinearProgram -RemoveVariable open -ErrorAction Stop } | Should -Throw "*'shut' depends on 'open'*"
        (New-Logic | Edit-LinearProgram -RemoveVariable open -RemoveConstraint shut).Integers | Should -Be 0
    }
}

Describe 'A script block in a map' {
    It 'gets the old number, and yields to a narrower name' {
        $edited = $network | Edit-LinearProgram -Cost @{ ship = { $_ * 1.5 }; 'ship[south,b]' = 7 } -UpperBound @{ 'ship[*,a]' = { $_ - 1 } }
        ($edited | Get-PipmVariable).Cost | Should -Be 3, 3, 3, 7, 5
        ($edited | Get-PipmVariable ship).UpperBound | Should -Be 8, 9, 8, 9
    }

    It 'gets each finite limit, and each coefficient' {
        $factor = 2
        $rows = $network | Edit-LinearProgram -Rhs @{ '*' = { $_ * $factor } } -Coefficient @{ need = @{ 'ship[north,*]' = { $_ + 1 } } } |
            Get-PipmConstraint
        $rows.LowerBound + $rows.UpperBound | Should -Be 20, 4, ([double]::PositiveInfinity), 8
        $rows[0].Expression | Should -Be '4 ship[north,a] + 4 ship[north,b] + 3 ship[south,a] + 3 ship[south,b] + spare'
    }

    It 'is an error that names the place when it gives <What>' -ForEach @(
        @{ What = 'nothing'; Script = { } }, @{ What = 'two numbers'; Script = { 1; 2 } }, @{ What = 'an error'; Script = { throw 'no' } }
    ) {
        $network | Edit-LinearProgram -Cost @{ spare = $Script } -ErrorVariable errors -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        "$($errors[-1])" | Should -BeLike "*script block of -Cost for 'spare'*"
    }
}

Describe 'The objective of an edit' {
    It 'sums over <Text>' -ForEach @(
        @{ Text = '2 ship + spare'; Costs = 2, 2, 2, 2, 1 }
        @{ Text = 'ship[*,b] + 3 ship[north,*] - ship[north,a]'; Costs = 2, 4, 0, 1, 0 }
        @{ Text = 'sp* + 2 s*'; Costs = 2, 2, 2, 2, 3 }
        @{ Text = '*'; Costs = 1, 1, 1, 1, 1 }
    ) {
        ($network | Edit-LinearProgram -Minimize $Text -WarningAction Stop | Get-PipmVariable).Cost | Should -Be $Costs
    }

    It 'sums squares, and refuses a wildcard that matches nothing' {
        ($network | Edit-LinearProgram -Minimize 'ship[north,*]^2').QuadraticNonzeros | Should -Be 2
        { $network | Edit-LinearProgram -Minimize 'ship[east,*]' -ErrorAction Stop } | Should -Throw '*matches no variable*'
    }
}

Describe '-Convexify' {
    # Q is (2, 2.001; 2.001, 2), whose eigenvalues are 4.001 and -0.001.
    BeforeAll { $model = @{ Minimize = 'a^2 + 2.001 a*b + b^2'; SubjectTo = 'a + b = 1' } }

    It 'adds the least multiple of the identity, and says how much' {
        $program = New-LinearProgram @model -Convexify -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*added 0.001 times the identity*'
        [Math]::Round(($program | Invoke-InteriorPoint).Objective, 6) | Should -Be 1.0005
    }

    It 'is named when the negative part is small, and only then' {
        { New-LinearProgram @model -ErrorAction Stop } | Should -Throw '*-Convexify*' -ErrorId 'NotConvex,*'
        New-LinearProgram -Minimize 'a^2 + 3 a*b + b^2' -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors[-1].FullyQualifiedErrorId | Should -BeLike 'NotConvex,*'
        "$errors" | Should -Not -BeLike '*-Convexify*'
    }

    It 'makes a maximised objective concave, and leaves a convex one alone' {
        $program = New-Plan | Edit-LinearProgram -Maximize '- x^2 + 0.001 y^2 + x' -Convexify -WarningAction Ignore
        ($program | Invoke-InteriorPoint).Status | Should -Be 'Optimal'
        Compare-LinearProgram (New-Portfolio) (New-Portfolio | Edit-LinearProgram -Convexify -WarningAction Stop) | Should -BeNullOrEmpty
    }
}

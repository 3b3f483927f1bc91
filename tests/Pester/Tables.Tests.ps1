BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $folder = Convert-Path "$PSScriptRoot/../../docs/examples/supply-network"
    $lanes, $depots, $stores = 'lanes', 'depots', 'stores' | ForEach-Object { , (Import-Csv "$folder/$_.csv") }
    $empty = New-LinearProgram -Sense Minimize

    function New-Network([object] $Lanes, [object] $Depots) {
        $ErrorActionPreference = $WarningPreference = 'Stop'
        New-LinearProgram -Name network -Sense Minimize |
            Add-PipmVariable ship -From $Lanes -Key Depot, Store -Cost Cost |
            Add-PipmConstraint capacity 'ship[Depot,*] <= Capacity' -From $Depots -Key Depot |
            Add-PipmConstraint demand 'ship[*,Store] >= Demand' -From $stores -Key Store
    }

    function Get-Completion([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText }

    filter Optimum { [Math]::Round(($_ | Get-Solved).Objective, 4) }

    $network = New-Network $lanes $depots
    $today = $network | Get-Solved
}

Describe 'A model from tables' {
    It 'starts empty, and leaves each earlier program as it was' {
        $grown = New-LinearProgram -Sense Maximize | Add-PipmVariable x -Cost 3 -UpperBound '2,5' | Add-PipmConstraint most '2 x <= 4'
        $grown | Optimum | Should -Be 6
        $null = $empty | Add-PipmVariable x
        $empty.Sense, $empty.Rows, $empty.Columns | Should -Be 'Minimize', 0, 0
    }

    It 'gives the same optimum when the lanes are saved with <Title>' -ForEach @(
        @{ Title = 'a mark'; Save = @{ Encoding = 'utf8BOM' }; Change = { $_ } }
        @{ Title = 'UTF-16'; Save = @{ Encoding = 'unicode' }; Change = { $_ } }
        @{ Title = 'decimal commas'; Read = @{ Delimiter = ';' }; Change = { $_ -replace ',', ';' -replace '\.', ',' } }
        @{ Title = 'capitals and spaces'; Change = { " $($_.ToUpperInvariant() -replace ',', ' , ') " } }
        @{ Title = 'empty rows'; Change = { $_, '', ',,', ' , , ' } }
        @{ Title = 'an empty column'; Change = { "$_," } }
    ) {
        $saving, $reading = ($_['Save'] ?? @{}), ($_['Read'] ?? @{})
        Get-Content "$folder/lanes.csv" | ForEach-Object $Change | Set-Content "$TestDrive/lanes.csv" @saving
        New-Network (Import-Csv "$TestDrive/lanes.csv" @reading -WarningAction Ignore) $depots | Optimum | Should -Be 4323
    }

    It 'names the cause when they are saved with <Title>' -ForEach @(
        @{ Title = 'semicolons'; Change = { $args[0] -replace ',', ';' }; Id = 'WrongDelimiter'; Cause = "-Delimiter ';'" }
        @{ Title = 'a title row'; Change = { @('Lanes in March,,') + $args[0] }; Id = 'UnknownColumn'; Cause = 'title row' }
        @{ Title = 'only a header'; Change = { $args[0][0] }; Id = 'EmptyTable'; Cause = '-From' }
        @{ Title = 'a blank cost'; Change = { $args[0] -replace '6\.1' }; Id = 'InvalidCell'; Cause = "-From, row 2 *'Cost' is blank" }
        @{ Title = 'a total'; Change = { $args[0] + 'Total,,57' }; Id = 'InvalidCell'; Cause = 'row 12 *expected a key' }
    ) {
        $rows = & $Change (Get-Content "$folder/lanes.csv") | ConvertFrom-Csv -WarningAction Ignore
        { New-Network $rows $depots } | Should -Throw "*$Cause*" -ErrorId "$Id,*"
    }

    It 'warns of a lane that escapes every capacity' {
        $stray = $lanes + [pscustomobject]@{ Depot = 'nrth'; Store = 'elm'; Cost = 1 }
        { New-Network $stray $depots 3>$null } | Should -Throw '*ship?nrth,elm?*'
    }

    It 'takes dictionaries, typed cells and data tables in any culture' {
        $table = [System.Data.DataTable]::new()
        $null = $table.Columns.Add('Day', [datetime]), $table.Columns.Add('Most', [decimal])
        $null = $table.Rows.Add([datetime] '2027-01-02', [DBNull]::Value), $table.Rows.Add([datetime] '2026-12-31', 2.5)
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            $rows = $empty | Add-PipmVariable x -From $table -Key Day -UpperBound Most -Cost 1.5 |
                Add-PipmVariable y -From @{ Size = 0.5 }, ([ordered]@{ size = 10001; Most = 7 }) -Key Size -UpperBound Most | Get-PipmVariable
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        $rows.Name | Should -BeExactly 'x[2027-01-02]', 'x[2026-12-31]', 'y[0.5]', 'y[10001]'
        $rows.UpperBound | Should -Be ([double]::PositiveInfinity), 2.5, ([double]::PositiveInfinity), 7
        $rows[0].Cost | Should -Be 1.5
    }

    It 'reads a long table whose later rows spell a header differently' {
        $rows = (@('K,Most') + (1..1100).ForEach{ "$_,$_" } | ConvertFrom-Csv) + [pscustomobject]@{ K = 'last'; ' most ' = 5 }
        ($empty | Add-PipmVariable x -From $rows -Key K -UpperBound Most | Get-PipmVariable 'x[1100]', 'x[last]').UpperBound | Should -Be 1100, 5
    }

    It 'tells one table of coefficients from two, also when they have one row' {
        $byDepot = @{ Depot = 'a'; Rate = 2 }, @{ Depot = 'b'; Rate = 3 }
        $program = $empty | Add-PipmVariable x -From $byDepot -Key Depot
        $cases = @{ Rule = 'Rate * x[*] <= 1'; With = $byDepot }, @{ Rule = 'Rate * Tax * x[*] <= 1'; With = $byDepot, @{ Tax = 10 } },
            @{ Rule = 'Rate * Tax * x[a] <= 1'; With = $byDepot[0], @{ Tax = 10 } }
        $cases.ForEach{ ($program | Add-PipmConstraint c @_ -ErrorAction Stop | Get-PipmConstraint).Expression } |
            Should -BeExactly '2 x[a] + 3 x[b]', '20 x[a] + 30 x[b]', '20 x[a]'
    }

    It 'refuses <Cause>' -ForEach @(
        @{ Cause = 'Import-Csv'; Given = @{ From = 'lanes.csv'; Key = 'Depot' } }
        @{ Cause = 'each a column'; Given = @{ From = 1..3; Key = 'Week' } }
        @{ Cause = 'needs -From'; Given = @{ Key = 'Depot' } }
        @{ Cause = '-Cost is $null'; Given = @{ Cost = $null } }
        @{ Cause = 'name in quotes'; Given = @{ UpperBound = { Van Limit } } }
        @{ Cause = 'empty table'; Given = @{ From = @(); Key = 'Depot' } }
    ) {
        { $empty | Add-PipmVariable x @Given -ErrorAction Stop } | Should -Throw "*$Cause*"
    }

    It 'goes on to the next program after an error' {
        ($empty, $network | Add-PipmConstraint total 'ship[*,*] <= 2000' -ErrorVariable faults -ErrorAction SilentlyContinue).Rows | Should -Be 9
        $faults[0].FullyQualifiedErrorId | Should -BeLike 'UnknownVariable,*'
    }

    It 'takes squares in costs and rules, and Q as rows' {
        New-Portfolio | Optimum | Should -Be 0.75
        [Math]::Round((New-Portfolio | Get-Solved | Get-PipmConstraint spread).Activity, 4) | Should -Be 0.625
        New-LinearProgram -Cost -2, -6 -Quadratic (2, 0), (0, 2) | Optimum | Should -Be -10
        { New-LinearProgram -Cost 0, 0 -Quadratic 0, 1, 1, 0 -ErrorAction Stop } | Should -Throw -ErrorId 'NotConvex,*'
        { New-LinearProgram -Maximize 'x^2' -ErrorAction Stop } | Should -Throw -ErrorId 'NotConvex,*'
    }
}

Describe 'The rows of a family' {
    It 'have its keys' {
        $rows = $today | Get-PipmVariable ship -NonZero
        $rows.ForEach{ "$($_.Depot) $($_.Store) $([Math]::Round($_.Value))" } |
            Should -Be 'north ashby 180', 'river brook 220', 'river crag 150', 'river dale 30', 'south dale 230', 'south elm 190'
        ($today | Get-PipmConstraint 'CAPACITY[ River ]').Depot | Should -BeExactly 'river'
    }

    It 'all carry every key, so that CSV loses none' {
        $rows = $today | Get-PipmConstraint | ConvertTo-Csv | ConvertFrom-Csv
        $rows[0].Depot, $rows[0].Store, $rows[-1].Depot, $rows[-1].Store | Should -Be 'north', '', '', 'elm'
        ($today | Get-PipmConstraint demand)[0].PSObject.Properties.Name | Should -Not -Contain Depot
    }

    It 'put Key before a key that is called as one of their own' {
        $row = $empty | Add-PipmVariable x -From @{ Name = 'a'; value = 'b'; KeyName = 'c' } -Key Name, Value, KeyName | Get-PipmVariable
        $row.Name, $row.KeyName_2, $row.KeyValue, $row.KeyName | Should -Be 'x[a,b,c]', 'a', 'b', 'c'
    }

    It 'come from an unsolved program too' {
        $row = Get-PipmConstraint -LinearProgram $network -Name 'demand[elm]'
        $row.Expression, $row.LowerBound, [double]::IsNaN($row.Activity) | Should -Be 'ship[river,elm] + ship[south,elm]', 190, $true
        { $network | Get-PipmVariable -NonZero -ErrorAction Stop } | Should -Throw -ErrorId 'NotSolved,*'
    }

    It 'come from a result before or after the names, with no prompt' {
        (Get-PipmVariable $today).Count, (Get-PipmConstraint $today demand).Count, (Get-PipmConstraint capacity $today).Count | Should -Be 11, 5, 3
        { Get-PipmVariable ship } | Should -Throw '*needs a result*'
    }

    It 'keep their keys in a conflict' {
        $rows = $network | Edit-LinearProgram -Rhs @{ 'demand[ELM]' = 900 } | Get-Solved | Get-PipmConstraint -Conflict
        $rows.ForEach{ $_.Depot + $_.Store } | Sort-Object | Should -Be 'elm', 'river', 'south'
    }
}

Describe 'An edit of a family' {
    It 'sets and removes all that a key matches' {
        $network | Edit-LinearProgram -Rhs @{ capacity = 2000; 'capacity[RIVER]' = 0 } | Optimum | Should -Be 5027
        $network | Edit-LinearProgram -RemoveVariable 'ship[river,*]' | Optimum | Should -Be 5027
    }

    It 'adds a declared member in silence, and any other with a warning' {
        $edit = @{ AddConstraint = 'few: ship[north,elm] <= 5'; WarningVariable = 'warnings'; WarningAction = 'SilentlyContinue' }
        ($network | Edit-LinearProgram @edit -AddVariable 'ship[north, elm]' | Get-PipmVariable 'ship[*,elm]').Depot | Should -Be 'river', 'south', 'north'
        $warnings | Should -BeNullOrEmpty
        $null = $network | Edit-LinearProgram @edit
        $warnings | Should -HaveCount 1
        { $network | Edit-LinearProgram -AddVariable @{ spare = 1 } } | Should -Throw '*got a map*'
    }

    It 'replaces the objective, and adds cones' {
        $network | Edit-LinearProgram -Maximize 'ship[NORTH,ashby] + 1' | Optimum | Should -Be 601
        $edit = @{ Minimize = 't'; AddConstraint = 'gap: 2 x - 9 <= inf'; UpperBound = @{ x = 1 }; Cone = 't', 'gap' }
        New-Plan | Edit-LinearProgram @edit | Optimum | Should -Be 7
        $edit = @{ AddVariable = 't', 'u', 'v'; Minimize = 't'; LowerBound = @{ v = 4 }; UpperBound = @{ u = 1 }; RotatedCone = 't', 'u', 'v' }
        $empty | Edit-LinearProgram @edit | Optimum | Should -Be 8
        { $network | Edit-LinearProgram -Minimize x -Maximize x } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }
}

Describe 'A beginner''s slip' {
    It 'is told where a table goes' {
        { $lanes | Add-PipmVariable ship -Key Depot, Store -ErrorAction Stop } | Should -Throw '*give the table to -From*'
    }

    It 'is told when a name is of the other kind' {
        { $network | Edit-LinearProgram -UpperBound @{ 'capacity[river]' = 0 } -ErrorAction Stop } | Should -Throw '*a constraint*-Rhs*'
        { $network | Edit-LinearProgram -Rhs @{ ship = 9 } -ErrorAction Stop } | Should -Throw '*a variable*-UpperBound*'
        { $today | Get-PipmVariable capacity -ErrorAction Stop } | Should -Throw '*Get-PipmConstraint*'
    }
}

Describe 'Tab completion' {
    BeforeAll { $global:PipmSample, $global:PipmTable = $today, $lanes }
    AfterAll { Remove-Variable PipmSample, PipmTable -Scope Global }

    It 'completes <Line>' -ForEach @(
        @{ Line = '$PipmSample | Get-PipmConstraint cap'; Expected = 'capacity', "'capacity[north]'", "'capacity[river]'", "'capacity[south]'" }
        @{ Line = "Get-PipmVariable -Result `$PipmSample 'ship[south,e"; Expected = "'ship[south,elm]'" }
        @{ Line = 'Add-PipmVariable x -From $PipmTable -Key Depot, S'; Expected = 'Store' }
    ) {
        Get-Completion $Line | Should -Be $Expected
    }
}

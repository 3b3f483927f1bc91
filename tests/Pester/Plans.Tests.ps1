BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    # Every lane costs the same, so all plans that meet the demand tie.
    function New-Ties {
        $lanes = foreach ($depot in 'north', 'a,b') { foreach ($store in 'New York', 'elm') { @{ Depot = $depot; Store = $store } } }
        New-LinearProgram -Name ties -Sense Minimize |
            Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost 1 |
            Add-PipmConstraint capacity 'ship[Depot,*] <= 10' -From @{ Depot = 'north' }, @{ Depot = 'a,b' } -Key Depot |
            Add-PipmConstraint demand 'ship[*,Store] >= 6' -From @{ Store = 'New York' }, @{ Store = 'elm' } -Key Store
    }

    function Get-Completion([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText }

    $sent = @{ 'ship[north,New York]' = 4; "ship['a,b',New York]" = 2; "ship['a,b',elm]" = 6 }
}

Describe 'A plan' {
    It 'is taken as <Title>' -ForEach @(
        @{ Title = 'a result'; Form = { $_ } }
        @{ Title = 'a stored result'; Form = { $_ | ConvertTo-CliXml | ConvertFrom-CliXml } }
        @{ Title = 'rows'; Form = { $_ | Get-PipmVariable } }
        @{ Title = 'rows from CSV'; Form = { $_ | Get-PipmVariable | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Title = 'rows saved by hand'; Form = { ' name ;VALUE', 'x;3,0', ';', 'y; 1' | ConvertFrom-Csv -Delimiter ';' } }
        @{ Title = 'rows that are dictionaries'; Form = { @{ Name = 'x'; Value = 3 }, @{ Name = 'y'; Value = 1 } } }
        @{ Title = 'a dictionary'; Form = { [ordered]@{ x = 3; y = '1' } } }
    ) {
        $best = New-Plan | Get-Solved
        $plan = $best | ForEach-Object $Form
        Test-PipmPlan (New-Plan) $plan | Should -BeTrue
        $plan | Test-PipmPlan -LinearProgram (New-Plan | Edit-LinearProgram -Rhs @{ labour = 3.9 }) | Should -BeExactly $false
        Compare-PipmSolution $plan $best | Should -BeNullOrEmpty
        (New-Plan | Invoke-InteriorPoint -Near $plan -WarningAction Stop).Status | Should -Be 'Optimal'
    }

    It 'gets a warning when a key was edited in its column alone' {
        $rows = New-Ties | Get-Solved | Get-PipmVariable | ConvertTo-Csv | ConvertFrom-Csv
        $rows[0].Store, $rows[2].Store = 'NEW YORK ', ''
        Test-PipmPlan (New-Ties) $rows -WarningAction Stop | Should -BeTrue
        $rows[1].Depot = 'a,b'
        $said = { New-Ties | Invoke-InteriorPoint -Near $rows }, { $rows | Test-PipmPlan -LinearProgram (New-Ties) }, { Compare-PipmSolution $rows $sent } |
            ForEach-Object { & $_ 3>&1 } | Where-Object { $_ -is [System.Management.Automation.WarningRecord] }
        $said.Message -like "*row 2 *'Depot' is 'a,b'; that disagrees with its Name*" | Should -HaveCount 3
    }

    It 'gets no warning for a column that repeats a key by chance' {
        $rows = 'Name,From,To,Rank,Value', '"go[1,1]",1,1,1,5', '"go[1,2]",1,2,2,5', '"go[2,2]",2,2,3,5' | ConvertFrom-Csv
        Compare-PipmSolution $rows $rows 3>&1 | Should -BeNullOrEmpty
    }

    It 'is refused when it is <Title>' -ForEach @(
        @{ Title = 'infeasible'; Plan = { New-Clash | Get-Solved }; Id = 'NoPlan'; Says = 'Infeasible' }
        @{ Title = 'a program'; Plan = { New-Plan }; Id = 'InvalidArgument'; Says = 'Solve it first' }
        @{ Title = 'a path'; Plan = { 'plan.csv' }; Id = 'InvalidArgument'; Says = 'Import-Csv' }
        @{ Title = 'two results'; Plan = { (New-Plan), (New-Plan) | Get-Solved }; Id = 'InvalidArgument'; Says = 'one plan' }
        @{ Title = 'without values'; Plan = { 'Name,Pallets', 'x,1' | ConvertFrom-Csv }; Id = 'UnknownColumn'; Says = 'Value' }
        @{ Title = 'without names'; Plan = { 'Depot,Value', 'x,1' | ConvertFrom-Csv }; Id = 'UnknownColumn'; Says = 'needs the columns Name and Value' }
        @{ Title = 'partly blank'; Plan = { 'Name,Value', 'x,1', 'y,' | ConvertFrom-Csv }; Id = 'InvalidCell'; Says = 'row 2' }
        @{ Title = 'not split'; Plan = { 'Name;Value', 'x;1' | ConvertFrom-Csv }; Id = 'WrongDelimiter'; Says = '-Delimiter' }
        @{ Title = 'repeated'; Plan = { 'Name,Value', 'x,1', 'x,2' | ConvertFrom-Csv }; Id = 'DuplicateName'; Says = "'x'" }
        @{ Title = 'misspelt'; Plan = { @{ xx = 1 } }; Id = 'UnknownVariable'; Says = "Did you mean 'x'" }
    ) {
        { Test-PipmPlan (New-Plan) (& $Plan) -ErrorAction Stop } | Should -Throw "*$Says*" -ErrorId "$Id,*"
    }
}

Describe 'Compare-PipmSolution' {
    It 'gives the keys, and $null for a side that lacks the variable' {
        $after = New-Ties | Edit-LinearProgram -RemoveVariable 'ship[north,New York]' | Invoke-InteriorPoint -Vertex -Near $sent -WarningAction Ignore
        $changes = Compare-PipmSolution $sent $after
        $changes.ForEach{ "$($_.Depot)/$($_.Store) $($_.Before)>$($_.After) $($_.Change)" } | Sort-Object |
            Should -Be 'a,b/elm 6>4 -2', 'a,b/New York 2>6 4', 'north/elm >2 2', 'north/New York 4> -4'
        $changes.Change.ForEach{ [Math]::Abs($_) } | Should -Be 4, 4, 2, 2
        Compare-PipmSolution $sent $after -Tolerance 3 | Should -HaveCount 2
    }
}

Describe 'Compare-LinearProgram' {
    It 'takes the later program from the pipeline, stored or not' {
        $change = New-Plan | Edit-LinearProgram -Rhs @{ steel = 7 } | ConvertTo-CliXml | ConvertFrom-CliXml | Compare-LinearProgram (New-Plan)
        $change.Kind, $change.Name, $change.Property, $change.Before, $change.After | Should -Be 'Constraint', 'steel', 'UpperBound', 6, 7
    }
}

Describe 'Invoke-InteriorPoint -Near' {
    It 'keeps a plan that is still optimal, with <Title>' -ForEach @(
        @{ Title = 'no other choice'; Options = @{} }
        @{ Title = '-Vertex'; Options = @{ Vertex = $true } }
        @{ Title = '-Exact'; Options = @{ Exact = $true } }
        @{ Title = '-AllowedGap'; Options = @{ AllowedGap = 0.01 } }
        @{ Title = '-Cg -Qr'; Options = @{ Cg = $true; Qr = $true } }
    ) {
        $result = New-Ties | Invoke-InteriorPoint -Near $sent @Options
        $result.Status, $result.IsVertex, $result.IsExact | Should -Be 'Optimal', $false, $Options.ContainsKey('Exact')
        $result | Test-PipmSolution | Should -BeTrue
        $result | ConvertTo-CliXml | ConvertFrom-CliXml | Test-PipmSolution | Should -BeTrue
        Compare-PipmSolution $sent $result | Should -BeNullOrEmpty
    }

    It 'gives ranges and an exact proof when the plan is a vertex' {
        $result = New-Ties | Invoke-InteriorPoint -Exact -Near @{ 'ship[north,elm]' = 6; "ship['a,b',New York]" = 6 }
        $result.IsVertex, $result.ExactObjective, ($result | Test-PipmSolution) | Should -Be $true, '12', $true
        ($result | Get-PipmConstraint 'demand[elm]' -Range).RhsTo | Should -Be 10
    }

    It 'is Feasible, with a proof, when it spends the gap' {
        $result = New-Plan | Invoke-InteriorPoint -Near @{ x = 1 } -AllowedGap 0.1 -WarningAction Ignore
        $result.Status, [Math]::Round($result.Objective * 1.1, 6) | Should -Be 'Feasible', 13
        $result, ($result | ConvertTo-CliXml | ConvertFrom-CliXml) | Test-PipmSolution | Should -Be $true, $true
    }

    It 'takes $null as no plan, and warns once of unknown names' {
        (New-Plan | Invoke-InteriorPoint -Near $null).Status | Should -Be 'Optimal'
        $null = New-Plan | Invoke-InteriorPoint -Near @{ p = 1; q = 2 } -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -HaveCount 1
    }
}

Describe 'Invoke-InteriorPoint -ChangeCost and -Keep' {
    It 'keeps the proof of a charged plan through the stored form' {
        $program = New-LinearProgram -Maximize '3 x + 2 y' -SubjectTo 'labour: x + y <= 4'
        $result = $program | Invoke-InteriorPoint -Vertex -Near @{ x = 1; y = 2 } -ChangeCost 0.6 -WarningAction Stop |
            ConvertTo-CliXml | ConvertFrom-CliXml
        ($result | Get-PipmVariable).Value | Should -Be 2, 2
        $result.Objective | Should -Be 10
        [Math]::Round($result.DualObjective, 9) | Should -Be 9.4
        $result | Test-PipmSolution | Should -BeExactly $true
        $result | Test-PipmSolution -LinearProgram ($program | Edit-LinearProgram -Name same) | Should -BeExactly $true
        $result | Test-PipmSolution -LinearProgram ($program | Edit-LinearProgram -Cost @{ x = 4 }) | Should -BeExactly $false
    }

    It 'warns of a plan that lacks a whole family, and with -Keep leaves a plan that is still the best' {
        $weeks = foreach ($week in 1..3) { @{ Week = $week; Demand = 10 * $week } }
        $program = New-LinearProgram -Sense Minimize |
            Add-PipmVariable make -From $weeks -Key Week -Cost 10 -UpperBound 20 |
            Add-PipmVariable stock -From $weeks -Key Week -Cost 0.1 |
            Add-PipmVariable buy -From $weeks -Key Week -Cost 11 |
            Add-PipmConstraint sold 'stock[Week-1] + make[Week] + buy[Week] - stock[Week] = Demand' -From $weeks -Key Week
        $yesterday = $program | Invoke-InteriorPoint -Vertex
        $make = $yesterday | Get-PipmVariable make
        $null = $program | Invoke-InteriorPoint -Near $make -AllowedGap 0.05 -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "*no member of 'stock', 'buy'*-Keep make*"
        $today = $program | Invoke-InteriorPoint -Near $make -AllowedGap 0.05 -Keep make -WarningAction Stop
        $today.Status | Should -Be 'Optimal'
        Compare-PipmSolution $yesterday $today | Should -BeNullOrEmpty
    }

    It 'refuses <Title>' -ForEach @(
        @{ Title = 'a charge without a plan'; Options = @{ ChangeCost = 1 }; Id = 'InvalidOption' }
        @{ Title = 'names without a plan'; Options = @{ Keep = 'x' }; Id = 'InvalidOption' }
        @{ Title = 'a negative charge'; Options = @{ Near = @{ x = 1 }; ChangeCost = -1 }; Id = 'InvalidOption' }
        @{ Title = 'an unknown name'; Options = @{ Near = @{ x = 1 }; Keep = 'nothing' }; Id = 'UnknownVariable' }
    ) {
        { New-Plan | Invoke-InteriorPoint @Options -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Invoke-InteriorPoint -AllowedGap' {
    It 'warns once of a percentage' {
        $null = (New-Plan), (New-Plan) | Invoke-InteriorPoint -Vertex -AllowedGap 5 -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeExactly 'An allowed gap of 5 means 500%. Write 5% as 0.05.'
    }
}

Describe 'Repair-LinearProgram' {
    It 'moves what is cheapest, by family' {
        $short = New-Ties | Edit-LinearProgram -Rhs @{ capacity = 5 }
        $move = $short | Repair-LinearProgram -Relax capacity, demand -Weight @{ demand = 5; 'capacity[NORTH]' = 2 } | Compare-LinearProgram $short
        $move.Name, $move.After | Should -Be "capacity['a,b']", 7
    }

    It 'goes on after a program that it cannot repair' {
        $stuck = New-LinearProgram -Minimize x -SubjectTo 'idle: x <= 9', 'x <= -1'
        $repaired = $stuck, (New-Plan | Edit-LinearProgram -AddConstraint 'idle: x >= 5') |
            Repair-LinearProgram -Relax idle -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors.FullyQualifiedErrorId | Should -BeLike 'NotRepairable,*'
        ($repaired | Get-PipmConstraint idle).LowerBound | Should -Be 4
    }

    It 'warns when it lets a variable go below 0' {
        $owing = New-LinearProgram -Minimize x -SubjectTo 'x <= -9', 'y >= 5' -Bounds 'y <= 2'
        $null = $owing | Repair-LinearProgram -Relax x, y -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "*lets 'x' go below 0*"
        $null = $owing | Repair-LinearProgram -WarningAction Stop
    }

    It 'says when its time is up' {
        { New-Clash | Repair-LinearProgram -TimeLimit ([timespan]::Zero) -ErrorAction Stop } | Should -Throw '*-TimeLimit*' -ErrorId 'RepairUnfinished,*'
    }
}

Describe 'ConvertTo-RobustProgram' {
    It 'gives a plan that passes Test-PipmPlan with <Title>, also from CSV' -ForEach @(
        @{ Title = 'the default'; Choice = @{} }
        @{ Title = 'a budget'; Choice = @{ Budget = 1.5; Target = 'matrix', 'Rhs', 'Cost' } }
        @{ Title = 'an ellipsoid'; Choice = @{ Ellipsoid = 1.2; Constraint = 'ov*', 'flour' } }
    ) {
        $program = Import-LinearProgram $Bakery
        $robust = $program | ConvertTo-RobustProgram -Uncertainty 0.05 @Choice | ConvertTo-CliXml | ConvertFrom-CliXml | Get-Solved
        $rows = $robust | Get-PipmVariable | ConvertTo-Csv | ConvertFrom-Csv
        Test-PipmPlan $program $rows -Uncertainty 0.05 @Choice | Should -BeTrue
        Test-PipmPlan $program $rows -Uncertainty 0.051 @Choice | Should -BeFalse
        Test-PipmPlan $program ($program | Get-Solved) -Uncertainty 0.05 @Choice | Should -BeFalse
    }

    It 'refuses <Title>' -ForEach @(
        @{ Title = 'a budget with an ellipsoid'; Choice = @{ Uncertainty = 0.1; Budget = 1; Ellipsoid = 1 }; Id = 'ConflictingParameters' }
        @{ Title = 'a negative share'; Choice = @{ Uncertainty = -0.1 }; Id = 'InvalidOption' }
        @{ Title = 'an unknown constraint'; Choice = @{ Uncertainty = 0.1; Constraint = 'stel' }; Id = 'UnknownConstraint' }
    ) {
        { New-Plan | ConvertTo-RobustProgram @Choice -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
        { New-Plan | Test-PipmPlan -Plan @{} @Choice -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
    }

    It 'has choices that Test-PipmPlan does not take without -Uncertainty' {
        { Test-PipmPlan (New-Plan) @{} -Budget 2 } | Should -Throw '*needs -Uncertainty*'
    }
}

Describe 'Tab completion' {
    BeforeAll { $global:PipmTies = New-Ties }
    AfterAll { Remove-Variable PipmTies -Scope Global }

    It 'offers the names of the program at hand' {
        Get-Completion '$PipmTies | Repair-LinearProgram -Relax sh' | Should -Contain "'ship[north,New York]'"
        Get-Completion '$PipmTies | ConvertTo-RobustProgram -Constraint d' | Should -Be 'demand', "'demand[New York]'", "'demand[elm]'"
        Get-Completion 'Test-PipmPlan -LinearProgram $PipmTies -Constraint cap' | Should -Contain 'capacity'
    }
}

Describe 'The rows of <Title>' -ForEach @(
    @{ Title = 'Compare-PipmSolution'; Rows = { Compare-PipmSolution @{ ('long_' * 20) = -1.23456789e-15 } @{ y = 1e-9 / 3 } -Tolerance 0 } }
    @{ Title = 'Compare-LinearProgram'; Rows = { Compare-LinearProgram (New-Distance) (New-Plan | Edit-LinearProgram -Cost @{ x = -1e-9 / 3 }) } }
    @{ Title = 'Test-PipmPlan'; Rows = { Test-PipmPlan (New-Distance) @{ x = -1e19 / 3 } -Detailed } }
) {
    It 'fit 80 columns with no number cut, and go through JSON, CSV and Clixml' {
        $rows = & $Rows
        $lines = ($rows | Out-String -Width 80 -Stream) -replace '\e\[[\d;]*m' -ne ''
        $lines -notmatch '^[long_]+ *$' | Should -HaveCount ($rows.Count + 2) -Because 'only the long name may wrap'
        $lines -match '…[\d.]|\d…' | Should -BeNullOrEmpty
        $rows | ConvertTo-CliXml | ConvertFrom-CliXml | Out-String -Width 80 | Should -Be ($rows | Out-String -Width 80)
        ($rows | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json).Name | Should -Be $rows.Name
        "$($rows | ConvertTo-Csv)" | Should -Not -Match 'System\.'
    }
}

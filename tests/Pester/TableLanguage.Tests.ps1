BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $cases = "$PSScriptRoot/../data/tables"
    $products = Import-Csv "$PSScriptRoot/../../docs/examples/joinery/products.csv"
    $empty = New-LinearProgram -Sense Minimize
    $ErrorActionPreference = 'Stop'

    filter Optimum { [Math]::Round(($_ | Get-Solved).Objective, 2) }

    filter Stored { [System.Management.Automation.PSSerializer]::Deserialize([System.Management.Automation.PSSerializer]::Serialize($_)) }

    # The warnings of a block as text, and then what it emits.
    function Split-Warning([scriptblock] $Block) {
        $warnings, $output = @(& $Block 3>&1).Where({ $_ -is [System.Management.Automation.WarningRecord] }, 'Split')
        , @($warnings.ForEach{ "$_" }), $output[0]
    }

    function New-Purchase([object] $Costs, [object] $Needs) {
        $empty | Add-PipmVariable buy -From $Costs -Key Key -Cost Cost | Add-PipmConstraint need 'buy[Key] >= Need' -From $Needs -Key Key
    }

    function New-Stock([object] $Periods) {
        $empty | Add-PipmVariable make -From $Periods -Key Period -Cost Cost | Add-PipmVariable stock -From $Periods -Key Period -Cost 0.5 |
            Add-PipmConstraint met 'stock[Period-1] + make[Period] - stock[Period] = Demand' -From $Periods -Key Period
    }
}

Describe '-From' {
    It 'takes <Title>' -ForEach @(
        @{ Title = 'a list without its repeats'; From = { @{ A = 'x', 'X ', $null, 'y' } }; Key = 'A'; Names = 'x', 'y' }
        @{ Title = 'two lists'; From = { @{ A = 1, 2 }, @{ B = , 'u' } }; Key = 'A', 'B'; Names = '1,u', '2,u' }
        @{ Title = 'a row and a table'; From = { $products[0..1], @{ B = 'u' } }; Key = 'Product', 'B'; Names = 'stool,u', 'chair,u' }
        @{ Title = 'two tables of one row'; From = { $products[0], @{ B = 'u' } }; Key = 'Product', 'B'; Names = 'stool,u' }
        @{ Title = 'two such with one key'; From = { $products[0], @{ Product = 'stool'; B = 1 } }; Key = 'Product'; Names = 'stool' }
        @{ Title = 'two rows with other columns'; From = { @{ A = 1; B = 2 }, @{ A = 2; C = 3 } }; Key = 'A'; Names = '1', '2' }
        @{ Title = 'a map'; From = { , ([ordered]@{ a = 1; b = 2 }).GetEnumerator() }; Key = 'Key', 'Value'; Names = 'a,1', 'b,2' }
    ) {
        ($empty | Add-PipmVariable x -From (& $From) -Key $Key -WarningAction Stop | Get-PipmVariable).Name |
            Should -Be @($Names).ForEach{ "x[$_]" }
    }

    It 'reads the entries of a map twice' {
        $prices = @{ a = 1; b = 2 }.GetEnumerator()
        $empty | Add-PipmVariable x -From $prices -Key Key -Cost Value | Add-PipmConstraint c 'x[Key] >= Value' -From $prices -Key Key |
            Optimum | Should -Be 5
    }

    It 'refuses a dictionary of several lists' {
        { $empty | Add-PipmVariable x -From @{ A = 1, 2; B = 3, 4 } -Key A, B } | Should -Throw '*a dictionary of its own*'
    }

    It 'has a day without outages under -Expect' {
        $outages = 'Product,Hours' | ConvertFrom-Csv
        $program = $empty | Add-PipmVariable make -From $products -Key Product
        { $program | Add-PipmConstraint out 'make[Product] = 0' -From $outages -Key Product } | Should -Throw '*-Expect EmptyTable*'
        $quiet = @{ Key = 'Product'; Expect = 'emptytable'; WarningAction = 'Stop' }
        ($program | Add-PipmConstraint out 'make[Product] = 0' -From $outages @quiet |
            Add-PipmConstraint most 'make[Product] <= 8 - Lost' -From $products -With $outages -MissingAsZero @quiet |
            Get-PipmConstraint).UpperBound | Should -Be 8, 8, 8
    }

    It 'offers every kind of slip to -Expect' {
        (Get-Command Add-PipmVariable).Parameters['Expect'].Attributes.ValidValues.Where{ $_ } |
            Should -Be ([Pipm.Result].Assembly.GetType('Pipm.Tables.Slips.Slip').GetEnumNames())
    }
}

Describe 'A table as a planner saved it' {
    It 'gets a warning for its total, and none once that is left out' {
        $mix = {
            New-LinearProgram -Sense Maximize |
                Add-PipmVariable make -From (Import-Csv "$cases/total-row-plain.csv") -Key Product -Cost Profit -UpperBound Most @filter |
                Add-PipmConstraint hours '.Hours * make[*] <= 100' | Optimum
        }
        $filter = @{}
        (Split-Warning $mix)[0] | Should -BeLike '*row 3 (Total)*-Expect TotalRow.'
        $filter = @{ Where = 'Product <> "Total"' }
        & $mix 3>&1 | Should -Be 190
    }

    It 'gets a warning for months out of order, and none in the order of the calendar' {
        $periods = Import-Csv "$cases/order-months.csv"
        (Split-Warning { New-Stock $periods })[0] | Should -BeLike "*'Apr-31' before 'Feb-31'*"
        New-Stock $periods[2, 1, 3, 0] 3>&1 | Optimum | Should -Be 70
    }

    It 'matches the instants of JSON with their text, under either name and after storing' {
        $costs, $needs = (Get-Content "$cases/keys-json-utc.json" | ConvertFrom-Json), (Import-Csv "$cases/keys-json-utc.need.csv")
        $program = New-Purchase $costs $needs 3>&1
        $program | Optimum | Should -Be 26
        ($program | Stored | Get-PipmVariable 'buy[2031-06-01T06:00:00]', 'buy[2031-06-01T07:00:00Z]').Cost | Should -Be 2, 4
        $texts = $needs | Select-Object Key, @{ Name = 'Cost'; Expression = 'Need' }
        $typed = $costs.ForEach{ @{ Key = $_.Key; Need = $_.Cost } }
        New-Purchase $texts $typed 3>&1 | Optimum | Should -Be 26
    }

    It 'is told of its lost zeros' {
        { New-Purchase (Import-Csv "$cases/keys-zeros-postcode.csv") (Import-Csv "$cases/keys-zeros-postcode.need.csv") } |
            Should -Throw "*'1730' and '01730' differ only in leading zeros*" -ErrorId 'MissingMember,*'
    }
}

Describe 'The stored form' {
    It 'keeps cells of each type and initial values, also after an edit' {
        $days = @{ Day = [datetime] '2027-03-01'; Rate = 1.5; At = [datetimeoffset] '2027-03-01T06:00+01:00' },
            @{ Day = [datetime] '2027-03-02'; Rate = 2 }
        $program = $empty | Add-PipmVariable x -From $products, $days -Key Product, Day -Initial Opening
        $rule = ".Rate * .Hours * x[*,Day-1] + x[*,* where .At = '2027-03-01T05:00Z' and .Line = 'saw'] <= 100"
        $rows = ($program | Edit-LinearProgram -RemoveVariable 'x[chair,*]'), $program | Stored |
            Add-PipmConstraint c $rule -From $days -Key Day -WarningAction Stop | Get-PipmConstraint
        $rows.UpperBound | Should -Be 73.75, 100, 73.75, 100
        $rows[1].Expression | Should -BeExactly '1.5 x[stool,2027-03-01] + 3.25 x[shelf,2027-03-01]'
        $rows[3].Expression | Should -BeLike '* 3 x?chair,2027-03-01? *'
    }
}

Describe 'A soft rule' {
    It 'gets a warning at the solve unless something charges its misses' {
        $soft = $empty | Add-PipmVariable x -Cost 1 -UpperBound 2 | Add-PipmConstraint need 'x >= 5' -Soft
        (Split-Warning { $soft | Invoke-InteriorPoint })[0] | Should -BeLike "*nothing charges the misses 'need_short'*"
        $result = $soft | Add-PipmObjective service -Minimize need_short | Invoke-InteriorPoint -WarningAction Stop
        ($result | Get-PipmObjective).Value.ForEach{ [Math]::Round($_, 6) } | Should -Be 3, 2
    }
}

Describe 'A rule under -If' {
    It 'needs no big M' {
        $empty | Add-PipmVariable make -From $products -Key Product -Cost 'Hours' |
            Add-PipmVariable open -From @{ Line = $products.Line } -Key Line -Cost 7 -Binary |
            Add-PipmConstraint shut 'make[* where .Line = Line] <= 0' -From @{ Line = $products.Line } -Key Line -If 'open[Line] = 0' |
            Add-PipmConstraint need 'make[*] >= 10' | Optimum | Should -Be 17
    }
}

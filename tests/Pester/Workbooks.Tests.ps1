BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $examples = Convert-Path "$PSScriptRoot/../../docs/examples"
    $newWorkbook = "$examples/workbook/New-SampleWorkbook.ps1"
    Push-Location $TestDrive

    function New-Network($Lanes, $Depots, $Stores) {
        New-LinearProgram -Name network -Sense Minimize |
            Add-PipmVariable ship -From $Lanes -Key Depot, Store -Cost Cost |
            Add-PipmConstraint capacity 'ship[Depot,*] <= Capacity' -From $Depots -Key Depot |
            Add-PipmConstraint demand 'ship[*,Store] >= Demand' -From $Stores -Key Store
    }

    function Get-Part([string] $Workbook, [string] $Name) {
        $archive = [System.IO.Compression.ZipFile]::OpenRead((Convert-Path $Workbook))
        try { [System.IO.StreamReader]::new($archive.GetEntry($Name).Open()).ReadToEnd() } finally { $archive.Dispose() }
    }

    $tables = 'lanes', 'depots', 'stores'
    $lanes, $depots, $stores = $tables.ForEach{ , (Import-Csv "$examples/supply-network/$_.csv") }
    $network = New-Network $lanes $depots $stores
    $today = $network | Invoke-InteriorPoint -Vertex
}

AfterAll { Pop-Location }

Describe 'Import-PipmTable' {
    It 'gives the same plan from tables with <Form>' -ForEach @(
        @{ Form = 'semicolons, decimal commas and euros'; Encoding = 'windows-1252'; Change = { $args -replace ',', ';' -replace '\.(\d)', ',$1 €' } }
        @{ Form = 'tabs, in UTF-16'; Encoding = 'unicode'; Change = { $args -replace ',', "`t" } }
        @{ Form = 'dollars in quotes'; Encoding = 'utf8BOM'; Change = { $args -replace '\d+\.\d', '"$$${0}0 "' } }
        @{ Form = 'percentages'; Encoding = 'utf8'; Change = { $args -replace '(\d)\.(\d)', '${1}${2}0%' } }
        @{ Form = 'capitals'; Encoding = 'utf8'; Change = { $args.ToUpperInvariant() }; Workbook = $true }
        @{ Form = 'a title, a note and empty columns'; Encoding = 'utf8'; Workbook = $true
            Change = { 'Supply network', '' + ($args -replace ',', ',,' -replace '^', ',') + '', 'Source: the ledger' } }
    ) {
        foreach ($name in $tables) {
            $lines = Get-Content "$examples/supply-network/$name.csv"
            & $Change @lines | Set-Content "$name.csv" -Encoding $Encoding
        }
        $sources = @({ Import-PipmTable "$_.csv" -WarningAction Stop })
        if ($_.Workbook) {
            & $newWorkbook saved.xlsx $tables.ForEach{ "$_.csv" }
            $sources += { Import-PipmTable saved.xlsx -Sheet $_ -WarningAction Stop }
        }
        foreach ($source in $sources) {
            $read = $tables.ForEach{ , @($_ | ForEach-Object $source) }
            (New-Network @read | Invoke-InteriorPoint -Vertex).X | Should -Be $today.X
        }
    }

    It 'gives the known optimum from <File>' -ForEach @(
        @{ File = 'a total row'; Best = 190; Lines = 'Product,Profit,Hours,Most', 'stool,3,1,30', 'bench,5,2,20', 'Total,8,3,50' }
        @{ File = 'a sep line'; Best = 275; Lines = 'sep=;', 'Product;Profit;Hours;Most', 'vase;6,5;2;30', 'bowl;4;2;40' }
        @{ File = 'a header with #'; Best = 108; Lines = '#,Product,Profit,Hours,Most', '1,cap,3,2,20', '2,scarf,4,5,30' }
        @{ File = 'dollars'; Best = 2861
            Lines = 'Product,Profit,Hours,Most', 'loom,"$1,250.50 ",40,2', 'spool,$18.00 ,1,"1,500"', 'scrap,($4.25),1,10' }
    ) {
        Set-Content mix.csv $Lines
        $products = Import-PipmTable mix.csv -WarningAction Ignore
        $result = New-LinearProgram -Sense Maximize |
            Add-PipmVariable make -From $products -Key Product -Cost Profit -UpperBound Most |
            Add-PipmConstraint hours 'Hours * make[*] <= 100' -With $products | Invoke-InteriorPoint -Vertex
        [Math]::Round($result.Objective, 6) | Should -Be $Best
    }

    It 'reads a transport table with capacities in its last column and demands in its last row' {
        Set-Content wide.csv 'Depot,holt,ives,kirk,Capacity', 'mill,1,,6,35', 'quay,3,2,4,60', 'Demand,20,25,40,'
        $needs, $costs = (Import-PipmTable wide.csv -Across Store -Value Cost -Keep Depot, Capacity).Where({ $_.Depot -eq 'Demand' }, 'Split')
        $supplies = Import-PipmTable wide.csv | Where-Object Capacity
        (New-Network $costs $supplies ($needs | Select-Object Store, @{ Name = 'Demand'; Expression = 'Cost' }) |
            Invoke-InteriorPoint -Vertex).Objective | Should -Be 240
    }

    It 'goes on after a file that it refuses, and emits none of its rows' {
        Set-Content bad.csv 'K,V', 'a,1', 'b,2,3'
        Set-Content -LiteralPath 'good[1].csv' 'K,PSObject', 'c,4'
        $rows = Get-Item -LiteralPath bad.csv, 'good[1].csv' | Import-PipmTable -ErrorVariable errors -ErrorAction SilentlyContinue
        $rows | ConvertTo-Csv -UseQuotes Never | Should -Be 'K,PSObject_2', 'c,4'
        $errors.FullyQualifiedErrorId | Should -BeLike 'InvalidTable,*'
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = '-Keep K'; Id = 'ConflictingParameters' }
        @{ Call = '-Sheet one'; Id = 'UnknownSheet' }
        @{ Call = '-Across K'; Id = 'InvalidArgument' }
        @{ Call = '-Across Week -Keep Kee'; Id = 'UnknownColumn' }
        # Where Windows has no ICU, the shell itself cannot convert the argument.
        @{ Call = '-Culture german'; Id = $IsWindows ? '*Argument*' : 'InvalidArgument' }
    ) {
        Set-Content some.csv 'K,V', 'a,1'
        { & ([scriptblock]::Create("Import-PipmTable some.csv $Call -ErrorAction Stop")) } | Should -Throw -ErrorId "$Id,*"
    }

    It 'reads a workbook that another program holds open' {
        & $newWorkbook open.xlsx
        $held = [System.IO.File]::Open((Convert-Path open.xlsx), 'Open', 'ReadWrite', 'Read')
        try { (Import-PipmTable open.xlsx -Sheet depots).Capacity | Should -Be 600, 400, 480 } finally { $held.Dispose() }
    }

    It 'loads the libraries for workbooks only for a workbook' {
        Invoke-NewShell -ArgumentList $Manifest, "$examples/workbook/costs.csv", $Bakery, "$TestDrive/lazy" {
            param($Manifest, $Csv, $Bakery, $Out)
            function Get-Loaded { "$([AppDomain]::CurrentDomain.GetAssemblies().GetName().Name -match 'Excel|Cheetah' | Sort-Object)" }
            Import-Module $Manifest
            $result = Import-LinearProgram $Bakery | Invoke-InteriorPoint
            $result | Export-PipmReport "$Out.html"
            $null = Import-PipmTable $Csv
            Get-Loaded
            $result | Export-PipmReport "$Out.xlsx"
            $null = Import-PipmTable "$Out.xlsx" -Sheet Plan
            Get-Loaded
        } | Should -Be '', 'ExcelDataReader SpreadCheetah'
    }
}

Describe 'A plan as a workbook' {
    It 'is made from another by the example' {
        & $newWorkbook network.xlsx
        & ([scriptblock]::Create((Get-Content "$examples/workbook/Get-Shipments.ps1" | Select-Object -Skip 1) -join "`n"))
        $sent = Import-PipmTable shipments.xlsx -Sheet ship
        $sent[0].PSObject.Properties.Name | Should -Be 'Name', 'Depot', 'Store', 'Value'
        $sent.Value | Should -Be $today.X
        (Import-PipmTable shipments.xlsx -Sheet 'ship grid' -Across Store).Value | Should -Be $today.X
        Get-Part shipments.xlsx xl/worksheets/sheet2.xml | Should -Match 'state="frozen"'
    }

    It 'comes back edited to Test-PipmPlan and -Near' {
        $today | Export-PipmReport plan.xlsx
        $sent = Import-PipmTable plan.xlsx -Sheet ship
        Test-PipmPlan -LinearProgram $network -Plan $sent -WarningAction Stop | Should -BeTrue
        $sent[0].Value = 170
        (Test-PipmPlan -LinearProgram $network -Plan $sent -Detailed).Name | Should -Be 'demand[ashby]'
        ($network | Invoke-InteriorPoint -Vertex -Near $sent).X | Should -Be $today.X
    }

    It 'keeps text as text and numbers as numbers, whatever the families and keys are called' {
        $rows = @{ Name = '=1+1'; Code = '007'; Week = 10 }, @{ Name = 'b'; Code = '8'; Week = 9 }
        $program = New-LinearProgram -Sense Minimize |
            Add-PipmVariable Summary -From $rows -Key Name, Code, Week -Cost 1 -LowerBound 2.5 |
            Add-PipmVariable other -Cost 1 -LowerBound 1
        $program | Invoke-InteriorPoint | Export-PipmReport keys.xlsx
        Import-PipmTable keys.xlsx -Sheet Summary | Select-Object -First 1 | ConvertTo-Json -Compress |
            Should -Be '{"Name":"Summary[=1+1,007,10]","KeyName":"=1+1","Code":"007","Week":10.0,"Value":2.5}'
        Get-Part keys.xlsx xl/worksheets/sheet2.xml | Should -Not -Match '<f[ >]'
        Test-PipmPlan -LinearProgram $program -Plan (Import-PipmTable keys.xlsx -Sheet Summary, 'Other variables') | Should -BeTrue
        Test-PipmPlan -LinearProgram $program -Plan (Import-PipmTable keys.xlsx Summary), (Import-PipmTable keys.xlsx 'Other variables') |
            Should -BeTrue
    }

    It 'shows what changed, and what binds' {
        $tomorrow = $network | Edit-LinearProgram -Rhs @{ 'demand[ashby]' = 200 } | Invoke-InteriorPoint -Vertex
        $tomorrow | Export-PipmReport changed.xlsx -Before $today
        Import-PipmTable changed.xlsx -Sheet Changes | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Name,Depot,Store,Before,After,Change', 'ship[north,ashby],north,ashby,180,200,20'
        (Import-PipmTable changed.xlsx -Sheet Binding | Where-Object Name -EQ 'demand[ashby]').Price | Should -Be 4.2
    }

    It 'holds the conflict, the ray or the study where there is no plan' {
        New-Clash | Get-Solved | Export-PipmReport clash.xlsx
        (Import-PipmTable clash.xlsx -Sheet Conflict).Name | Sort-Object | Should -Be 'few', 'many'
        (New-Plan), (New-Endless) | Get-Solved | Export-PipmReport two.xlsx
        (Import-PipmTable two.xlsx -Sheet '1 Plan', '2 Ray').Name | Should -Be 'x', 'y', 'x'
        Import-PipmTable "$PSScriptRoot/../data/study-2008.csv" | Export-PipmReport study.xlsx
        Import-PipmTable study.xlsx -Sheet Runs | Should -HaveCount 40
    }

    It 'is written to a -LiteralPath, as a plot is' {
        $today | Export-PipmReport -LiteralPath 'a`[1`].xlsx'
        $today | Export-PipmPlot -LiteralPath 'a`[1`].svg'
        Test-Path -LiteralPath 'a`[1`].xlsx', 'a`[1`].svg' | Should -Be $true, $true
    }
}

Describe 'Get-PipmVariable' {
    BeforeAll {
        $rows = 'Item,Week,Line,Cost,Least', 'a,10,L1,2,5', 'a,9,L1,3,0', 'b,9,L2,4,7' | ConvertFrom-Csv
        $result = New-LinearProgram -Sense Minimize |
            Add-PipmVariable make -From $rows -Key Item, Week -Cost Cost -LowerBound Least |
            Add-PipmVariable rent -From @{ Week = 11 } -Key Week -Cost 1 -LowerBound 1 | Invoke-InteriorPoint -Vertex
    }

    It 'gives a grid, in the order of its key' {
        $result | Get-PipmVariable make -Across week | ConvertTo-Csv -UseQuotes Never | Should -Be 'Item,9,10', 'a,0,5', 'b,7,'
        $result | Get-PipmVariable -Across Week -NonZero | ConvertTo-Csv -UseQuotes Never |
            Should -Be 'Family,Item,9,10,11', 'make,a,,5,', 'make,b,7,,', 'rent,,,,1'
        { $result | Get-PipmVariable make -Across Day -ErrorAction Stop } | Should -Throw "*'Item', 'Week'*"
    }

    It 'adds the cells of each row, with keys as numbers' {
        $result | Get-PipmVariable -IncludeCells | Sort-Object Week -Stable | Select-Object Week, Line, Cost, CellCost |
            ConvertTo-Csv -UseQuotes Never | Should -Be 'Week,Line,Cost,CellCost', '9,L1,3,3', '9,L2,4,4', '10,L1,2,2', '11,,1,'
    }

    It 'gives the cells that a rule reads, where a join fills a blank column' {
        $products = 'Product,Hours', 'a,', 'b,' | ConvertFrom-Csv
        $hours = 'Product,Hours', 'a,2', 'b,3' | ConvertFrom-Csv
        $program = New-LinearProgram -Sense Minimize | Add-PipmVariable make -From $products, $hours -Key Product -Cost Hours
        ($program | Get-PipmVariable -IncludeCells).ForEach{ "$($_.Cost) $($_.Hours)" } | Should -Be '2 2', '3 3'
    }
}

BeforeDiscovery {
    $types = Get-ChildItem "$PSScriptRoot/../../src/Pipm.PowerShell/*.format.ps1xml" |
        ForEach-Object { ([xml](Get-Content $_ -Raw)).Configuration.ViewDefinitions.View.Name }
}

BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    # Long names and long numbers, to strain each column.
    $long = 'a_name_that_goes_on_' * 5
    $program = New-LinearProgram -Name $long -Minimize "-1.23456789e5 $long - y" -SubjectTo "${long}: $long + 2 y <= 1.23456789e7", "$long - y <= 7"
    $result = $program | Invoke-InteriorPoint -NoPresolve
    $vertex = $program | Invoke-InteriorPoint -Vertex
    $dearer = $program | Edit-LinearProgram -Cost @{ $long = 1.23456789e-5 }
    $runs = $program, (New-Plan) | Measure-PipmStability -NoPresolve -WarningAction Ignore
    $samples = @(
        $program; $result; $runs
        $result | Get-PipmVariable
        $result | Get-PipmConstraint
        $result | Get-PipmObjective
        $program | Get-PipmVariable
        $program | Get-PipmConstraint
        $vertex | Get-PipmVariable -Range
        $vertex | Get-PipmConstraint -Range
        $program | Edit-LinearProgram -LowerBound @{ y = 1.23456789e8 } | Get-Solved | Get-PipmConflict
        Compare-PipmSolution $result ($dearer | Get-Solved)
        Compare-LinearProgram $program $dearer
        Test-PipmPlan -LinearProgram $program -Plan @{ $long = 1.23456789e9 } -Detailed
        $result, $runs[0] | Get-PipmIteration
        $result | Test-PipmSolution -Detailed
        $runs | Measure-PipmEffect -WarningAction Ignore
        $runs | Measure-PipmRank -WarningAction Ignore
        $program | Measure-PipmSensitivity -Samples 2
        $program | Measure-PipmSensitivity -Samples 2 -Detailed
    ) | Group-Object { $_.PSTypeNames[0] } -AsHashTable -AsString

    $rule = '^ *-+( +-+)+ *$'
    # JSON puts added properties last, and first once the row has been stored.
    function Get-Cell([object] $Row) { $Row | Select-Object ($Row.PSObject.Properties.Name | Sort-Object) | ConvertTo-Json }

    function Get-TableLine([object[]] $Row, [int] $Width) {
        ($Row | Out-String -Width $Width -Stream) -replace '\e\[[\d;]*m' -notmatch '^\s*(Run: |Problem: |$)'
    }
}

Describe 'Every type that a cmdlet emits' {
    It 'has a view and a sample here' {
        $emitted = (Get-Command -Module Pipm).OutputType.Name -like 'Pipm.*' | Sort-Object -Unique
        $samples.Keys -notlike '*#*' | Sort-Object | Should -Be $emitted
        (Get-FormatData $emitted).TypeNames | Sort-Object | Should -Be $emitted
    }
}

Describe 'An infinite limit' {
    It 'is never printed as 8 in code page <_>' -ForEach 850, 1252 {
        $rows = @($program | Get-PipmConstraint) + @($program | Get-PipmVariable) + @($vertex | Get-PipmConstraint -Range)
        $encoding = [Console]::OutputEncoding
        [Console]::OutputEncoding = [Text.Encoding]::GetEncoding($_)
        try { $shown = -join $rows.ForEach{ $_ | Out-String -Width 100 } }
        finally { [Console]::OutputEncoding = $encoding }
        if ($IsWindows -and -not [Console]::IsOutputRedirected) { Set-ItResult -Skipped -Because 'a console window takes Unicode' }
        $shown | Should -Match ' -Inf '
        $shown | Should -Not -Match '∞'
    }
}

Describe 'A long name' {
    It 'wraps, and loses nothing, in <_>' -ForEach ($types -match 'Variable|Constraint|Conflict|Change|Broken') {
        $row = @($samples[$_]).Where{ $_.Name -eq $long }[0]
        $lines = Get-TableLine $row 300
        $start = $lines[0].IndexOf('Name')
        -join $lines[2..$lines.Count].ForEach{ $_.Substring($start).Split(' ')[0] } | Should -BeExactly $long
    }

    It 'leaves a long expression cut to one line' {
        $sum = New-LinearProgram -Minimize x1 -SubjectTo "$((1..99).ForEach{ "x$_" } -join ' + ') >= 1" | Get-PipmConstraint
        (Get-TableLine $sum 100)[-1] | Should -BeLike 'r1 * x1 + x2 *…'
    }
}

Describe '<_>' -ForEach $types {
    BeforeEach { $rows = $samples[$_] }

    It 'shows as a table within 100 columns, live and stored' {
        $lines = Get-TableLine $rows 300
        $lines[1] | Should -Match $rule
        $lines.Where{ $_.Length -gt 100 } | Should -BeNullOrEmpty
        $rows | ConvertTo-CliXml | ConvertFrom-CliXml | Out-String -Width 300 | Should -Be ($rows | Out-String -Width 300)
    }

    It 'keeps its header on one line and cuts no number in a terminal of 80 columns' {
        # Some hosts leave the last column empty.
        foreach ($width in 79, 80) {
            $lines = Get-TableLine $rows $width
            $header = $lines.Where({ $_ -match $rule }, 'Until')[-1]
            -split $header | Should -HaveCount (-split ($lines -match $rule)[0]).Count
            $lines -match '…[\d.]|\d…' | Should -BeNullOrEmpty
        }
    }

    It 'goes through JSON without a warning or the stored form' {
        $json = $rows | ConvertTo-Json -AsArray -WarningAction Stop
        ($json | ConvertFrom-Json)[0].PSObject.Properties.Name | Sort-Object | Should -Be ($rows[0].PSObject.Properties.Name | Sort-Object)
        $json | Should -Not -Match 'Stored'
    }

    It 'goes through CSV with plain cells' {
        $csv = $rows | Select-Object -ExcludeProperty ($_ -eq 'Pipm.Result' ? 'X', 'Y', 'Z', 'ConeDuals', 'Ray' : 'none') | ConvertTo-Csv
        "$csv" | Should -Not -Match 'System\.|Stored'
    }

    It 'survives storage deep inside another object' {
        $nested = [pscustomobject]@{ Outer = [pscustomobject]@{ Row = $rows[0] } } | ConvertTo-CliXml -Depth 2 | ConvertFrom-CliXml
        Get-Cell $nested.Outer.Row | Should -Be (Get-Cell $rows[0])
    }
}

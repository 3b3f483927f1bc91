BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"
    $study = Import-Csv "$PSScriptRoot/../data/study-2008.csv"
    $metrics = 'Iterations', 'Seconds', 'Condition', 'XVariability', 'YVariability', 'ZVariability'
}

Describe 'The published tables of the 2008 study' {
    It 'gives the effects on <Metric>' -ForEach @(
        @{ Metric = 'Iterations'; Expected = 101.25, 44.7, 24.8, -4.7 }
        @{ Metric = 'Seconds'; Expected = 11.8, 2.5, 1.0 }
        @{ Metric = 'Condition'; Expected = 17.1, -4.0, 3.8, -5.4 }
        @{ Metric = 'XVariability'; Expected = 2.8, -0.1, -0.1, 0.1 }
        @{ Metric = 'YVariability'; Expected = 9.7, -8.9, 2.6, -3.0 }
        @{ Metric = 'ZVariability'; Expected = 9.7, -8.5, 2.6, -3.0 }
    ) {
        $rows = $study | Measure-PipmEffect -NoIntercept:($Metric -eq 'Seconds') | Where-Object Metric -EQ $Metric
        $rows.Term | Should -Be ('Intercept', 'Cg', 'Precondition', 'Qr' | Select-Object -Last $Expected.Count)
        0..($Expected.Count - 1) | ForEach-Object { [Math]::Abs($rows[$_].Estimate - $Expected[$_]) | Should -BeLessThan 0.05 }
    }

    It 'gives the mean ranks of <By> <Name>' -ForEach @(
        @{ By = 'Algorithm'; Name = 'Basic'; Expected = 2.6, 2.2, 4.8, 5.6, 6.6, 6.6 }
        @{ By = 'Algorithm'; Name = 'Precondition'; Expected = 2.0, 2.4, 8.0, 5.2, 7.0, 7.0 }
        @{ By = 'Algorithm'; Name = 'Qr'; Expected = 3.0, 3.6, 3.0, 4.0, 5.8, 5.8 }
        @{ By = 'Algorithm'; Name = 'Precondition+Qr'; Expected = 3.2, 4.8, 6.0, 5.0, 6.2, 6.2 }
        @{ By = 'Algorithm'; Name = 'Cg'; Expected = 5.0, 4.2, 4.2, 4.0, 2.2, 1.8 }
        @{ By = 'Algorithm'; Name = 'Cg+Precondition'; Expected = 6.4, 6.0, 5.8, 4.2, 2.8, 2.4 }
        @{ By = 'Algorithm'; Name = 'Cg+Qr'; Expected = 5.0, 5.4, 1.4, 3.4, 2.2, 2.0 }
        @{ By = 'Algorithm'; Name = 'Cg+Precondition+Qr'; Expected = 6.0, 7.0, 2.8, 3.6, 2.2, 2.2 }
        @{ By = 'Component'; Name = 'Precondition'; Expected = 4.4, 5.05, 5.65, 4.5, 4.55, 4.45 }
        @{ By = 'Component'; Name = 'Qr'; Expected = 4.3, 5.2, 3.3, 4.0, 4.1, 4.05 }
        @{ By = 'Component'; Name = 'Cg'; Expected = 5.6, 5.65, 3.55, 3.8, 2.35, 2.1 }
    ) {
        $row = $study | Measure-PipmRank -By $By | Where-Object Name -EQ $Name
        $metrics | ForEach-Object { [Math]::Round($row.$_, 9) } | Should -Be $Expected
    }

    It 'reads the same runs from a German file' {
        $german = (Get-Content "$PSScriptRoot/../data/study-2008.csv") -replace ',', ';' -replace '\.', ',' | ConvertFrom-Csv -Delimiter ';'
        ($german | Measure-PipmEffect).Estimate | Should -Be ($study | Measure-PipmEffect).Estimate
    }
}

Describe 'Runs that cannot be analysed' {
    It '<Command> names the cause: <Id>' -ForEach @(
        @{ Command = 'Measure-PipmEffect'; Id = 'TooFewRuns'; Cause = '*there are 3*'; Pick = { $study[0..2] } }
        @{ Command = 'Measure-PipmEffect'; Id = 'MissingColumn'; Cause = '*no Condition column*'; Pick = { $study | Select-Object * -ExcludeProperty Condition } }
        @{ Command = 'Measure-PipmEffect'; Id = 'ConstantSwitch'; Cause = '*Qr never changes*'; Pick = { $study | Where-Object Qr -EQ 'True' } }
        @{ Command = 'Measure-PipmRank'; Id = 'TooFewRuns'; Cause = '*only one*'; Pick = { $study[0] } }
        @{ Command = 'Measure-PipmRank'; Id = 'MissingColumn'; Cause = '*no Cg column*'; Pick = { $study | Select-Object * -ExcludeProperty Cg } }
        @{ Command = 'Measure-PipmRank'; Id = 'DuplicateRun'; Cause = "*'afiro'*Basic*"; Pick = { $study + $study[0] } }
    ) {
        & $Pick | & $Command -ErrorAction SilentlyContinue -ErrorVariable faults | Should -BeNullOrEmpty
        $faults | Should -HaveCount 1
        $faults[0].FullyQualifiedErrorId | Should -BeLike "$Id,*"
        $faults[0].Exception.Message | Should -BeLike $Cause
    }

    It 'goes on after one bad row' {
        $bad = $study[0] | Select-Object *
        $bad.Seconds = 'soon'
        @($bad) + $study | Measure-PipmRank -ErrorAction SilentlyContinue -ErrorVariable faults | Should -HaveCount 8
        $faults[0].FullyQualifiedErrorId | Should -BeLike 'InvalidValue,*'
    }

    It 'counts failed runs in one warning' {
        $marked = $study | Select-Object *, @{ Name = 'Status'; Expression = { $_.Problem -eq 'blend' ? 'Stalled' : 'Optimal' } }
        $effects = $marked | Measure-PipmEffect -WarningAction SilentlyContinue -WarningVariable warnings
        "$warnings" | Should -BeLike '8 of 40 runs*'
        $effects.Estimate | Should -Be ($study | Where-Object Problem -NE blend | Measure-PipmEffect).Estimate
    }
}

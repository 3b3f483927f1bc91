# Solves rows of tests/data/integer-reference.csv. That folder's README says where the model files come from.

BeforeDiscovery {
    $data = $env:PIPM_DATA ? $env:PIPM_DATA : [System.IO.Path]::GetFullPath("$PSScriptRoot/../../../shared/data")

    # These must be solved. The others are searched for a while under -Slow, and must claim nothing false.
    $quick = '*-00', '*-01', 'bell3a', 'dcmulti', 'enigma', 'fixnet6', 'flugpl', 'gesa2', 'gt2', 'khb05250', 'misc06', 'mod008', 'mod010',
        'p0033', 'p0201', 'p0548', 'p2756', 'qnet1_o', 'rgn', 'stein27', '*_20_0', 'clay0203m', 'estein4_*', 'pp-n10-d10', 'tls2'
    $cases = Import-Csv "$PSScriptRoot/../data/integer-reference.csv" | ForEach-Object {
        $name = $_.Name
        $path = Join-Path $data integer $_.Set $_.File
        @{
            Name = $name; Reference = $_; Path = $path
            IsQuick = $_.Set -eq 'traps' -or ($_.Set -in 'everyday', 'classic', 'cones' -and $quick.Where{ $name -like $_ })
            Skip = $env:CI -ne 'true' -and -not (Test-Path -LiteralPath $path)
        }
    }
}

BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"

    function Assert-NothingFalse($Result, $Reference) {
        if ($Result.Status -in 'Optimal', 'Infeasible', 'Unbounded') { $Result.Status | Should -Be $Reference.Status }
        if ($Reference.Status -ne 'Optimal') { return }
        $sense = $Result.LinearProgram.Sense -eq 'Maximize' ? -1 : 1
        $optimum = $sense * [double] $Reference.Objective
        $tolerance = [double] $Reference.Tolerance * (1 + [Math]::Abs($optimum))
        $sense * $Result.DualObjective | Should -BeLessOrEqual ($optimum + $tolerance) -Because 'the bound must admit the optimum'
        if (-not $Result.IsFeasible) { return }
        $sense * $Result.Objective | Should -BeGreaterOrEqual ($optimum - $tolerance)
        Test-PipmPlan -LinearProgram $Result.LinearProgram -Plan $Result | Should -BeTrue
        if ($Result.Status -eq 'Optimal') { $sense * $Result.Objective | Should -BeLessOrEqual ($optimum + $tolerance) }
    }
}

Describe 'programs with whole numbers' {
    foreach ($case in $cases.Where{ $_.IsQuick }) {
        It 'solves <Name>' -ForEach $case -Skip:$case.Skip {
            # The limit only keeps a lost search from holding up the suite.
            $result = Import-LinearProgram -LiteralPath $Path -Integer -WarningAction Ignore |
                Invoke-InteriorPoint -TimeLimit 120 -ErrorAction Stop -WarningAction Ignore
            $result.Status | Should -Be $Reference.Status
            Assert-NothingFalse $result $Reference
        }
    }

    foreach ($case in $cases.Where{ -not $_.IsQuick }) {
        It 'claims nothing false of <Name>' -Tag Slow -ForEach $case -Skip:$case.Skip {
            $result = Import-LinearProgram -LiteralPath $Path -Integer -WarningAction Ignore |
                Invoke-InteriorPoint -TimeLimit 5 -ErrorAction Stop -WarningAction Ignore
            Assert-NothingFalse $result $Reference
        }
    }
}

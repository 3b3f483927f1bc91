# Solves each row of tests/data/reference.csv. That folder's README says where the model files come from.

BeforeDiscovery {
    $data = $env:PIPM_DATA ? $env:PIPM_DATA : [System.IO.Path]::GetFullPath("$PSScriptRoot/../../../shared/data")

    # Sets and single problems that only build.ps1 Test -Slow solves.
    $slow = 'problematic', 'kennington', 'large', 'dfl001', 'qap12', 'qap15',
        'chainsing_10000_1', 'chainsing_10000_3', 'nql180', 'sched_200_100_orig', 'strictmin_2d_43_primal',
        'boyd1', 'boyd2', 'cont-200', 'cont-201', 'cont-300', 'cvxqp1_l', 'cvxqp2_l'
    $conesForQr = 'chainsing_1000_1', 'nb', 'nql30', 'qssp30', 'sambal', 'sched_50_50_scaled'

    $cases = Import-Csv "$PSScriptRoot/../data/reference.csv" | ForEach-Object {
        @{
            Name = $_.Name; Set = $_.Set; Reference = $_; Path = Join-Path $data $_.Set $_.File
            Tag = $_.Set -in $slow -or $_.Name -in $slow ? 'Slow' : 'Quick'
        }
    }
    $sets = $cases | Group-Object { $_.Set } -AsHashTable -AsString
    $groups = @(
        @{ Title = 'netlib'; Cases = $sets.netlib }
        @{ Title = 'netlib with -Cg -Qr'; Cases = $sets.netlib; Options = @{ Cg = $true; Qr = $true } }
        @{ Title = 'netlib with -NoPresolve'; Cases = $sets.netlib; Options = @{ NoPresolve = $true } }
        @{ Title = 'netlib-infeasible'; Cases = $sets['netlib-infeasible'] }
        @{ Title = 'formats'; Cases = $sets.formats }
        @{ Title = 'socp'; Cases = $sets.socp }
        @{ Title = 'socp with -Cg -Qr'; Cases = $sets.socp | Where-Object Name -In $conesForQr; Options = @{ Cg = $true; Qr = $true } }
        @{ Title = 'qp'; Cases = $sets.qp }
        @{ Title = 'qp with -Cg -Qr'; Cases = $sets.qp | Where-Object Tag -EQ Quick; Options = @{ Cg = $true; Qr = $true } }
        @{ Title = 'problematic'; Cases = $sets.problematic }
        @{ Title = 'kennington'; Cases = $sets.kennington }
        @{ Title = 'large'; Cases = $sets.large }
    )

    # CI must not pass by skipping.
    $cases | ForEach-Object { $_.Skip = $env:CI -ne 'true' -and -not (Test-Path -LiteralPath $_.Path) }
    $absent = @($cases | Where-Object Skip).Count
    if ($absent) {
        Write-Warning ("$absent of $($cases.Count) reference problems are not under '$data', so their tests are skipped. " +
            'tests/data/README.md says how to get the public sets; PIPM_DATA names their folder.')
    }
}

BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"

    function Assert-Reference($Reference, [string] $Path, [hashtable] $Options) {
        $Path | Should -Exist
        if ($Reference.Status -eq 'Refused') {
            $refusal = { Import-LinearProgram -LiteralPath $Path -ErrorAction Stop -WarningAction Ignore } | Should -Throw -PassThru
            $refusal.FullyQualifiedErrorId | Should -Match '^(UnsupportedFeature|NotConvex),'
            return
        }

        $program = Import-LinearProgram -LiteralPath $Path -ErrorAction Stop -WarningAction Ignore
        foreach ($count in 'Rows', 'Columns', 'Nonzeros' | Where-Object { $Reference.$_ }) {
            $program.$count | Should -Be $Reference.$count -Because "those are its $count"
        }

        # The limit only keeps a lost solve from holding up the suite.
        $result = $program | Invoke-InteriorPoint @Options -TimeLimit 300 -ErrorAction Stop -WarningAction Ignore
        $result.Status | Should -Be $Reference.Status
        $result | Test-PipmSolution | Should -BeTrue -Because 'its proof must hold'
        if ($Reference.Status -eq 'Optimal') {
            $expected = [double] $Reference.Objective
            [Math]::Abs($result.Objective - $expected) -le [double] $Reference.Tolerance * (1 + [Math]::Abs($expected)) |
                Should -BeTrue -Because "the objective $($result.Objective) must agree with $expected"
        }
    }
}

foreach ($group in $groups) {
    Describe $group.Title -ForEach @{ Options = $group.Options ?? @{} } {
        foreach ($case in $group.Cases) {
            It '<Name>' -ForEach $case -Tag $case.Tag -Skip:$case.Skip { Assert-Reference $Reference $Path $Options }
        }
    }
}

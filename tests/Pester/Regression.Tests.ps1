# Solves each row of tests/data/reference.csv. That folder's README says where the model files come from.
#
# A right answer is not enough, since the remedies would hide a broken back end. So each group is also held to the iterations
# and remedies in tests/data/effort.csv.

BeforeDiscovery {
    $data = $env:PIPM_DATA ? $env:PIPM_DATA : [System.IO.Path]::GetFullPath("$PSScriptRoot/../../../shared/data")

    # Sets and single problems that only build.ps1 Test -Slow solves.
    $slow = 'problematic', 'conflicts', 'kennington', 'large', 'recent', 'cliffs', 'dfl001', 'qap12', 'qap15',
        'chainsing_10000_1', 'chainsing_10000_3', 'nql180', 'sched_200_100_orig', 'strictmin_2d_43_primal',
        'boyd1', 'boyd2', 'cont-200', 'cont-201', 'cont-300', 'cvxqp1_l', 'cvxqp2_l'

    # For the other six algorithms, some of which are dense or slow to converge. israel and seba have dense columns.
    $small = 'afiro', 'sc50a', 'sc50b', 'sc105', 'adlittle', 'blend', 'scsd1', 'recipe', 'israel', 'seba', 'sambal', 'hs118', 'genhs28'

    $cases = Import-Csv "$PSScriptRoot/../data/reference.csv" | ForEach-Object {
        @{
            Name = $_.Name; Set = $_.Set; Reference = $_; Path = Join-Path $data $_.Set $_.File
            Tag = $_.Set -in $slow -or $_.Name -in $slow ? 'Slow' : 'Quick'
        }
    }
    $groups = @(
        foreach ($set in $cases | Group-Object { $_.Set }) {
            @{ Cases = $set.Group; Switches = @() }
            @{ Cases = $set.Group; Switches = 'Cg', 'Qr' }
        }
        @{ Cases = $cases | Where-Object Set -EQ netlib; Switches = @('NoPresolve') }
        foreach ($switches in 'Cg', 'Qr', 'Precondition', 'Cg Precondition', 'Precondition Qr', 'Cg Precondition Qr') {
            @{ Name = 'small'; Cases = $cases | Where-Object { $_.Name -in $small -and $_.Set -ne 'formats' }; Switches = -split $switches }
        }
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

    $recorded = [ordered] @{}
    Import-Csv "$PSScriptRoot/../data/effort.csv" | ForEach-Object { $recorded["$($_.Group)/$($_.Name)"] = $_ }
    $measured = [ordered] @{}

    function Assert-Reference($Reference, [string] $Path, [string[]] $Switches, [string] $Group) {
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

        $options = @{}
        $Switches | ForEach-Object { $options[$_] = $true }

        # The limit only keeps a lost solve from holding up the suite.
        $result = $program | Invoke-InteriorPoint @options -TimeLimit 1000 -ErrorAction Stop -WarningAction Ignore
        $measured["$Group/$($Reference.Name)"] =
            [pscustomobject] @{ Group = $Group; Name = $Reference.Name; Iterations = $result.Iterations; Recovery = $result.Recovery }
        $result.Status | Should -Be $Reference.Status
        $result | Test-PipmSolution | Should -BeTrue -Because 'its proof must hold'
        if ($Reference.Status -eq 'Optimal') {
            $expected = [double] $Reference.Objective
            [Math]::Abs($result.Objective - $expected) -le [double] $Reference.Tolerance * (1 + [Math]::Abs($expected)) |
                Should -BeTrue -Because "the objective $($result.Objective) must agree with $expected"
        }
    }

    # Rounding differs between processors, and can send a single solve down another path. So a group may have a few outliers.
    function Assert-Effort([string] $Group) {
        $solves = @($measured.Values | Where-Object Group -EQ $Group)
        if (-not $solves) { Set-ItResult -Skipped -Because 'none of its problems was solved' }
        $advice = 'if that is meant, copy artifacts/effort.csv to tests/data'
        $solves.Where{ -not $recorded.Contains("$Group/$($_.Name)") }.Name | Should -BeNullOrEmpty -Because "each needs a record; $advice"

        $logSum = 0
        $outliers = @(foreach ($now in $solves) {
                $then = $recorded["$Group/$($now.Name)"]
                $logSum += [Math]::Log(($now.Iterations + 1) / ([int] $then.Iterations + 1))
                if (($now.Recovery -and -not $then.Recovery) -or $now.Iterations -gt 1.5 * [int] $then.Iterations + 5) {
                    "$($now.Name) ($($then.Iterations) iterations, now $($now.Iterations); recovery '$($now.Recovery)')"
                }
            })
        $outliers.Count | Should -BeLessOrEqual (1 + [Math]::Floor($solves.Count / 50)) -Because "these took more: $outliers; $advice"
        [Math]::Exp($logSum / $solves.Count) | Should -BeLessThan 1.1 -Because "that is the mean growth of the iterations; $advice"
    }
}

AfterAll {
    $merged = [ordered] @{}
    foreach ($entry in @($recorded.GetEnumerator()) + @($measured.GetEnumerator())) { $merged[$entry.Key] = $entry.Value }
    $folder = New-Item "$PSScriptRoot/../../artifacts" -ItemType Directory -Force
    $merged.Values | Sort-Object Group, Name -Culture '' | Export-Csv -LiteralPath "$folder/effort.csv" -UseQuotes AsNeeded
}

foreach ($group in $groups) {
    $title = (@($group.Name ?? $group.Cases[0].Set) + $group.Switches) -join ' -'
    Describe $title -ForEach @{ Title = $title; Switches = $group.Switches } {
        foreach ($case in $group.Cases) {
            It '<Name>' -ForEach $case -Tag $case.Tag -Skip:$case.Skip { Assert-Reference $Reference $Path $Switches $Title }
        }

        It 'takes the recorded iterations and remedies' -Tag ($group.Cases.Tag -contains 'Quick' ? 'Quick' : 'Slow') { Assert-Effort $Title }
    }
}

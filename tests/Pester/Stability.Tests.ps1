BeforeDiscovery {
    $data = $env:PIPM_DATA ? $env:PIPM_DATA : "$PSScriptRoot/../../../shared/data"
    $withoutData = -not (Test-Path $data) -and $env:CI -ne 'true'
}

BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"
    $data = $env:PIPM_DATA ? $env:PIPM_DATA : "$PSScriptRoot/../../../shared/data"
    $algorithms = 'Basic', 'Precondition', 'Qr', 'Precondition+Qr', 'Cg', 'Cg+Precondition', 'Cg+Qr', 'Cg+Precondition+Qr'
    $reference = Import-Csv "$PSScriptRoot/../data/reference.csv"

    function New-Example([double] $Scale) {
        New-LinearProgram -Name small -Cost -1, -2, 0, 0, 0 -Rhs 2, 7, 3 -Matrix ((-2 * $Scale), 1, 1, 0, 0), (-1, 2, 0, 1, 0), (1, 2, 0, 0, 1)
    }

    function Import-Problem([string] $Name) {
        $entry = $reference | Where-Object Name -EQ $Name
        Import-LinearProgram "$data/$($entry.Set)/$($entry.File)"
    }

    function Get-ObjectiveError($Row) {
        $expected = [double]($reference | Where-Object Name -EQ $Row.Problem).Objective
        [Math]::Abs($Row.Objective - $expected) / (1 + [Math]::Abs($expected))
    }
}

Describe 'Measure-PipmStability' {
    BeforeAll { $rows = New-Example 1 | Measure-PipmStability -Textbook }

    It 'runs the eight algorithms' {
        $rows.Algorithm | Should -Be $algorithms
        $rows.ForEach{ 4 * $_.Cg + 2 * $_.Qr + $_.Precondition } | Should -Be (0..7)
        $rows.Status | Should -Be (@('Optimal') * 8)
        $rows.ConditionIsEstimate | Should -Not -Contain $true
    }

    It 'measures at least the straight way from the start to the optimum' {
        # From y = 0 and z = 1 to y = (0, 0, -1) and z = (0, 0, 0, 0, 1); the slack of the second row goes from 1 to 4 or more.
        foreach ($row in $rows) {
            $row.YVariability, $row.ZVariability | Should -BeGreaterThan 0.999
            $row.XVariability | Should -BeGreaterThan 2.999
        }
    }

    It 'has a history from cond(AAᵀ) to the final condition number' {
        $history = $rows[0] | Get-PipmIteration
        $history | Should -HaveCount ($rows[0].Iterations + 1)
        [Math]::Round($history[0].Condition, 9), $history[0].ScalingCondition | Should -Be 11, 1
        [Math]::Round(($rows[1] | Get-PipmIteration)[0].Condition, 9) | Should -Be 1
        $history[-1].Condition | Should -Be $rows[0].Condition
        $history[-1].ScalingCondition | Should -BeGreaterThan 1e12
    }

    It 'shows that preconditioning mends one badly scaled entry' {
        $basic, $preconditioned = New-Example 1e7 | Measure-PipmStability -Textbook -Algorithm Basic, Precondition
        $basic.Condition | Should -BeGreaterThan 1e13
        $preconditioned.Condition | Should -BeLessThan 200
    }

    It 'repeats the solve of a result with its options and start' {
        $first = New-Example 1 | Invoke-InteriorPoint -NoPresolve
        $warm = New-Example 1.01 | Invoke-InteriorPoint -Cg -Qr -NoPresolve -Tolerance 1e-5 -WarmStart $first
        $stored = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($warm))
        foreach ($row in $warm, $stored | Measure-PipmStability) {
            $row.Algorithm, $row.Iterations, $row.Objective | Should -Be 'Cg+Qr', $warm.Iterations, $warm.Objective
        }
    }

    It 'takes one algorithm from the switches' {
        (New-Example 1 | Measure-PipmStability -Cg -Qr).Algorithm | Should -Be 'Cg+Qr'
    }

    It 'reports a run that meets its <Status>, and goes on' -ForEach @(
        @{ Status = 'IterationLimit'; Limit = @{ MaxIterations = 3 } }
        @{ Status = 'TimeLimit'; Limit = @{ TimeLimit = 1e-9 } }
    ) {
        $failed = New-Example 1 | Measure-PipmStability -Textbook @Limit -WarningAction SilentlyContinue -WarningVariable warnings
        $failed.Algorithm | Should -Be $algorithms
        $failed.Status | Should -Be (@($Status) * 8)
        "$warnings" | Should -BeLike "*$Status*"
    }

    It 'measures a cone program with every algorithm, textbook <_>' -ForEach $false, $true {
        $cone = New-LinearProgram -Minimize t -SubjectTo 'x + 2 y = 5', 'x - y + s = 1' -Bounds 'x free', 'y free' -Cone t, x, y
        foreach ($row in $cone | Measure-PipmStability -Textbook:$_) {
            [Math]::Abs($row.Objective - [Math]::Sqrt(5)) | Should -BeLessThan 1e-6
            $row.Condition | Should -BeGreaterOrEqual 1
        }
    }

    It 'gives rows that survive CSV' {
        $text = $rows | ConvertTo-Csv
        $text[0] -replace '"' | Should -Be ('Problem,Algorithm,Cg,Precondition,Qr,Status,Objective,Iterations,Seconds,' +
            'Condition,ConditionIsEstimate,XVariability,YVariability,ZVariability')
        ($text | ConvertFrom-Csv | Measure-PipmEffect).Estimate | Should -Be ($rows | Measure-PipmEffect).Estimate
    }
}

Describe 'The problems of the 2008 study' -Skip:$withoutData {
    It 'solves <_> with all eight algorithms in both modes' -ForEach 'afiro', 'sc50a', 'sc50b', 'adlittle', 'blend' {
        $program = Import-Problem $_
        $rows = ($program | Measure-PipmStability -Textbook) + ($program | Measure-PipmStability)
        $rows.Algorithm | Should -Be ($algorithms * 2)
        $rows.Status | Should -Be (@('Optimal') * 16)
        $rows.ForEach{ Get-ObjectiveError $_ } | Should -BeLessThan 1e-6
    }

    It 'finds on blend that QR takes the square root of the condition number' {
        $basic, $qr = Import-Problem blend | Measure-PipmStability -Textbook -Algorithm Basic, Qr
        [Math]::Abs($qr.Condition / [Math]::Sqrt($basic.Condition) - 1) | Should -BeLessThan 0.01
    }
}

Describe 'Large programs' -Skip:$withoutData {
    It 'estimates the condition number of <_>' -ForEach '80bau3b', 'ken-11' {
        $row = Import-Problem $_ | Measure-PipmStability -Algorithm Qr
        $row.Status, $row.ConditionIsEstimate | Should -Be 'Optimal', $true
        $row.Condition | Should -BeGreaterThan 10
        [double]::IsFinite($row.Condition) | Should -BeTrue
    }

    It 'gives a row for an algorithm over its size limit, and runs the others' {
        $refused, $basic = Import-Problem ken-11 | Measure-PipmStability -Algorithm Precondition, Basic -WarningAction SilentlyContinue
        $refused.Status, $basic.Status | Should -Be 'TooLarge', 'Optimal'
        'Iterations', 'Seconds', 'Condition', 'XVariability' | ForEach-Object { [double]::IsNaN($refused.$_) } | Should -Not -Contain $false
    }
}

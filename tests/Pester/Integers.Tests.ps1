BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    # The relaxation gives 21 at 3 and 1.5; the best whole plan gives 20 at 4 and 0.
    $whole = New-LinearProgram -Name whole -Maximize '5 x + 4 y' -SubjectTo 'wood: 6 x + 4 y <= 24', 'hours: x + 2 y <= 6' -Integer *
    $odd = New-LinearProgram -Name odd -Minimize 'x + y + z' -SubjectTo 'pairs: 2 x + 2 y = 7', 'idle: z <= 4' -Integer x, y

    # A market split (Cornuéjols and Dawande, 1999): plans are easy, and its bound stays at 0 for far longer than any test runs.
    $random = [Random]::new(1)
    $rows = foreach ($i in 1..7) {
        $sizes = (1..60).ForEach{ $random.Next(1, 100) }
        "$((1..60).ForEach{ "$($sizes[$_ - 1]) x$_" } -join ' + ') + short$i - over$i = $([Math]::Floor(($sizes | Measure-Object -Sum).Sum / 2))"
    }
    $hard = New-LinearProgram -Name hard -Minimize ((1..7).ForEach{ "short$_ + over$_" } -join ' + ') -SubjectTo $rows -Binary 'x*'

    function Get-Warning([scriptblock] $Command) { "$((& $Command 3>&1).Where{ $_ -is [System.Management.Automation.WarningRecord] })" }
}

Describe 'A search' {
    It 'gives a whole plan, of which only the plan can be checked' {
        $result = $whole | Invoke-InteriorPoint -WarningAction Stop
        $result.Objective, $result.X | Should -Be 20, (4, 0)
        $verdict = $result | ConvertTo-CliXml | ConvertFrom-CliXml | Test-PipmSolution -Detailed
        $verdict.Valid, $verdict.Checked | Should -Be $true, 'Plan'
        (New-Plan | Get-Solved | Test-PipmSolution -Detailed).Checked | Should -Be 'Proof'
    }

    It 'says whether the relaxation of an infeasible program has a plan' {
        Get-Warning { $odd | Invoke-InteriorPoint } | Should -BeLike '*Infeasible*relaxation has a plan*'
        $clash = New-Clash | Edit-LinearProgram -Integer *
        Get-Warning { $clash | Invoke-InteriorPoint } | Should -BeLike '*Infeasible*not even the relaxation*'
        $verdict = $clash | Get-Solved | Test-PipmSolution -Detailed -WarningAction Stop
        $verdict.Valid, $verdict.Checked | Should -Be $true, 'Proof'
    }

    It 'has no proof that no whole plan exists, and names -Exact' {
        $odd | Get-Solved | Test-PipmSolution -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeFalse
        "$warnings" | Should -BeLike '*-Exact*'
    }

    It 'explains and repairs a program whose relaxation is feasible' {
        ($odd | Get-Solved | Get-PipmConflict).ForEach{ "$_" } | Should -Be 'pairs >= 7', 'pairs <= 7'
        ($odd | Get-Solved | Get-PipmConstraint -Conflict).Name | Should -Be 'pairs'
        $change = $odd | Repair-LinearProgram | Compare-LinearProgram $odd
        $change.Name, $change.Property, $change.After | Should -Be 'pairs', 'LowerBound', 6
    }

    It 'leaves -Textbook and a stability study the relaxation, with one warning' {
        $studies = { $whole | Invoke-InteriorPoint -Textbook }, { $whole | Measure-PipmStability -Algorithm Basic, Qr }
        foreach ($study in $studies) {
            $warning, $output = & $study 3>&1
            "$warning" | Should -BeLike '*studies the relaxation*'
            $output.ForEach{ [Math]::Round($_.Objective, 5) } | Select-Object -Unique | Should -Be 21
        }
    }

    It 'gives prices and ranges with its decisions fixed' {
        $result = $whole | Edit-LinearProgram -Continuous y -Rhs @{ wood = 24.5 } | Invoke-InteriorPoint -Vertex
        $hours = $result | Get-PipmConstraint hours -Range
        $result.X, $hours.Dual, $hours.RhsFrom, $hours.RhsTo | Should -Be (3, 1.5), 2, 3, 6.25
    }
}

Describe 'A search that is cut short' {
    It 'keeps the best plan and a bound at -TimeLimit' {
        $result = $hard | Invoke-InteriorPoint -TimeLimit 2 -WarningVariable warnings -WarningAction SilentlyContinue
        $result.Status, $result.IsFeasible, (Test-PipmPlan $hard $result) | Should -Be 'TimeLimit', $true, $true
        $result.DualObjective | Should -BeLessThan $result.Objective
        $result.Seconds | Should -BeLessThan 3
        $result.Pivots | Should -BeGreaterThan $result.Nodes -Because 'the pivots of a tree that the clock ends count too'
        "$warnings" | Should -BeLike '*keeps every limit*-TimeLimit*'
    }

    It 'has no plan, and never a fractional one, without time to find any' {
        $result = $odd | Edit-LinearProgram -Rhs @{ pairs = 8 } | Invoke-InteriorPoint -TimeLimit 0 -WarningAction Ignore
        $result.Status, $result.IsFeasible, $result.X.Where{ -not [double]::IsNaN($_) }.Count | Should -Be 'TimeLimit', $false, 0
    }

    It 'emits ever better plans under -EveryPlan, each a row of its history, and stops at -MaxNodes' {
        $results = $hard | Invoke-InteriorPoint -EveryPlan -MaxNodes 300 -WarningVariable warnings -WarningAction SilentlyContinue
        $plans, $final = $results[0..($results.Count - 2)], $results[-1]
        $plans.Status | Select-Object -Unique | Should -Be 'Feasible'
        $plans.Objective | Should -Be ($plans.Objective | Sort-Object -Descending -Unique)
        $plans | Test-PipmPlan $hard | Should -Not -Contain $false
        $plans | Test-PipmSolution | Should -Not -Contain $false
        $final.Status, $final.Nodes, $warnings.Count | Should -Be 'IterationLimit', 300, 1
        "$warnings" | Should -BeLike '*-MaxNodes*'
        ($final | Get-PipmIteration).ForEach{ [Math]::Round($_.Objective, 6) } | Select-Object -Last $plans.Count |
            Should -Be $plans.ForEach{ [Math]::Round($_.Objective, 6) }
    }

    It 'shows plan, bound and gap under -Verbose' {
        $lines = ($hard | Invoke-InteriorPoint -MaxNodes 20 -WarningAction Ignore -Verbose 4>&1).Message
        $lines -match 'nodes +plan +bound +gap' | Should -HaveCount 1
        $lines -match '^\* +\d+ +\d' | Should -Not -BeNullOrEmpty
    }

    It 'ends with its best plan when the tree outgrows memory, and the shell goes on' {
        $file = "$TestDrive/hard.mps"
        $hard | Export-LinearProgram $file
        $script = "Import-Module '$Manifest'; `$result = Import-LinearProgram '$file' -Integer | Invoke-InteriorPoint -TimeLimit 200 3>&1;" +
            '"$($result[0])"; $result[1].Status; $result[1].Recovery; Test-PipmPlan $result[1].LinearProgram $result[1]'
        $env:DOTNET_GCHeapHardLimit = '3000000'
        try { $said = & "$PSScriptRoot/../../tools/Invoke-Shell.ps1" -Command $script }
        finally { Remove-Item Env:DOTNET_GCHeapHardLimit }
        $said[0] | Should -BeLike '*memory*'
        $said[1..3] | Should -Be 'IterationLimit', 'out of memory', 'True'
    }

    It 'ends with the pipeline' {
        ($hard | Invoke-InteriorPoint -EveryPlan | Select-Object -First 1).Status | Should -Be 'Feasible'
    }

    It 'stops within a second of Ctrl+C, and keeps the plans that it emitted' {
        $shell = [powershell]::Create().AddScript({ Import-Module $args[0]; $args[1] | Invoke-InteriorPoint -EveryPlan })
        try {
            $plans = [System.Management.Automation.PSDataCollection[psobject]]::new()
            $none = [System.Management.Automation.PSDataCollection[psobject]]::new()
            $none.Complete()
            $run = $shell.AddArgument($Manifest).AddArgument($hard).BeginInvoke($none, $plans)
            while ($plans.Count -eq 0 -and -not $run.IsCompleted) { Start-Sleep -Milliseconds 50 }
            (Measure-Command { $shell.Stop() }).TotalSeconds | Should -BeLessThan 1
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
            Test-PipmPlan $hard $plans[$plans.Count - 1] | Should -BeTrue
        }
        finally { $shell.Dispose() }
    }
}

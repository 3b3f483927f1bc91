BeforeDiscovery {
    $data = $env:PIPM_DATA ? $env:PIPM_DATA : "$PSScriptRoot/../../../shared/data"
    $withoutData = -not (Test-Path $data) -and $env:CI -ne 'true'
}

BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $docs = "$PSScriptRoot/../../docs"

    function Get-ShownCode([string] $Page) {
        [regex]::Matches((Get-Content "$docs/users/$Page" -Raw), '(?s)```powershell\r?\n(.*?)```').ForEach{ $_.Groups[1].Value }
    }
}

# The objectives are those that GLPK gives for tests/data/mathprog.
Describe 'The example <Script>' -ForEach @(
    @{ Script = 'supply-network/Repair-Plan.ps1'; Objectives = 4323, 5027; Columns = 'Depot', 'Store'; Total = 1000 }
    @{ Script = 'assignment/Set-Crews.ps1'; Objectives = , 32.5; Columns = 'Crew', 'Job'; Total = 6 }
    @{ Script = 'diet/Select-Diet.ps1'; Objectives = , 1.957261249; Columns = , 'Food' }
    @{ Script = 'production/New-Schedule.ps1'; Objectives = 26641.975, 26665.59545; Columns = 'Product', 'Week' }
) {
    It 'agrees with GLPK and exports its plan, without a warning' {
        $results = @(& "$docs/examples/$Script" -PlanPath "$TestDrive/plan.csv" 3>&1)
        $results | Should -HaveCount $Objectives.Count
        0..($results.Count - 1) | ForEach-Object { [Math]::Abs($results[$_].Objective / $Objectives[$_] - 1) | Should -BeLessThan 1e-9 }

        $plan = Import-Csv "$TestDrive/plan.csv"
        $plan[0].PSObject.Properties.Name | Should -Be (@('Name') + $Columns + 'Value')
        Compare-PipmSolution $plan $results[-1] | Where-Object Name -NotLike 'robust_*' | Should -BeNullOrEmpty
        if ($Total) {
            $plan.Value -notmatch '^\d+$' | Should -BeNullOrEmpty
            ($plan | Measure-Object Value -Sum).Sum | Should -Be $Total
        }
    }
}

# The objectives are those that SCIP 10 gives, or for the first enumeration, for the same models written apart from Pipm.
Describe 'The example <Script>, in whole numbers,' -ForEach @(
    @{ Script = 'dispatch/Send-Assets.ps1'; Objectives = 61, 5015, 59, 4420; Keys = 'Asset', 'Task'; Rows = 11 }
    @{ Script = 'hosting/Set-Placement.ps1'; Objectives = , 1155; Keys = 'Machine', 'Host'; Rows = 11 }
    @{ Script = 'roster/New-Roster.ps1'; Objectives = 1, 4839; Keys = 'Person', 'Day', 'Shift'; Rows = 25 }
    @{ Script = 'few-assets/Select-Assets.ps1'; Objectives = , 59.3157; Keys = , 'Asset'; Rows = 3 }
) {
    It 'has the known objectives and exports its plan, without a warning' {
        $results = @(& "$docs/examples/$Script" -PlanPath "$TestDrive/plan.csv" 3>&1)
        $results.Status | Select-Object -Unique | Should -Be 'Optimal'
        ($results | Get-PipmObjective).ForEach{ [Math]::Round($_.Value, 4) } | Should -Be $Objectives
        Test-PipmPlan $results[-1].LinearProgram $results[-1] | Should -BeTrue

        $plan = Import-Csv "$TestDrive/plan.csv"
        $plan | Should -HaveCount $Rows
        $plan[0].PSObject.Properties.Name | Should -Be (@('Name') + $Keys + 'Value')
    }
}

Describe 'The robust plan' {
    It 'trades profit for fewer overruns' {
        $output = & "$docs/examples/robust-plan/Protect-Plan.ps1"
        $output.Profit.ForEach{ [Math]::Round($_, 2) } | Should -Be 9877.78, 7947.86
        $output.OverrunShare.ForEach{ [Math]::Round($_, 2) } | Should -Be 0.51, 0.02
    }
}

# The figures are those that release 1 gives for these scripts.
Describe 'The examples of release 1' {
    BeforeAll { $old = "$PSScriptRoot/../data/release-1" }

    It 'repair the supply network as before' {
        $output = . "$old/supply-network/Repair-Plan.ps1" -PlanPath "$TestDrive/plan.csv" 3>$null
        $morning, $repaired | ForEach-Object { [Math]::Round($_.Objective, 4) } | Should -Be 4323, 5027
        [Math]::Round(($morning | Get-PipmConstraint capacity_river).Dual, 4) | Should -Be -0.4
        $repaired.WarmStarted | Should -BeTrue
        (Import-Csv "$TestDrive/plan.csv").ForEach{ "$($_.Name) $($_.Pallets)" } |
            Should -Be 'north_ashby 180', 'north_brook 220', 'north_crag 150', 'south_dale 260', 'south_elm 190'
        ($rush | Get-PipmConstraint -Conflict).Name | Sort-Object | Should -Be 'capacity_river', 'capacity_south', 'demand_dale', 'demand_elm'
        $output[-2, -1].ForEach{ $_.OptimalShare; [Math]::Round($_.ObjectiveMean, 2) } | Should -Be 1, 4329.26, 0.74, 5031.95
    }

    It 'protect the plan as before' {
        $output = . "$old/robust-plan/Protect-Plan.ps1"
        $nominal, $robust, $nearest | ForEach-Object { [Math]::Round($_.Objective, 3) } | Should -Be 9877.778, 7947.855, 5
        $output[-2, -1].ForEach{ [Math]::Round($_.OverrunShare, 2) } | Should -Be 0.51, 0.02
    }
}

Describe 'The stability page' -Skip:$withoutData {
    BeforeAll { $netlib = Resolve-Path "$($env:PIPM_DATA ? $env:PIPM_DATA : "$PSScriptRoot/../../../shared/data")/netlib" }

    It 'runs as shown' {
        Copy-Item "$netlib/afiro.mps*", "$netlib/sc50a.mps*" $TestDrive
        $code = [scriptblock]::Create((Get-ShownCode stability.md) -join "`n")
        Push-Location $TestDrive
        try { $output = & $code } finally { Pop-Location }

        $output | Should -HaveCount (24 + 8 + 2)
        'study.html', 'condition.svg', 'sparsity.svg' | ForEach-Object { "$TestDrive/$_" | Should -Exist }
    }

    It 'can be written afresh' {
        Set-Content "$TestDrive/page.md" "before`n<!-- ranks -->`nstale`n<!-- /ranks -->`nafter"
        & "$docs/examples/stability/Update-Page.ps1" -Netlib $netlib -Page "$TestDrive/page.md"

        $lines = Get-Content "$TestDrive/page.md"
        $lines -match '^\| [\w +]+( \| [\d.]+ \([\d.]+\)){6} \|$' | Should -HaveCount (8 + 3)
        $lines -notlike '[|<]*' | Should -Be 'before', 'after'
        Get-ChildItem "$TestDrive/images" | Should -HaveCount 4
    }
}

BeforeDiscovery {
    $data = $env:PIPM_DATA ? $env:PIPM_DATA : "$PSScriptRoot/../../../shared/data"
    $withoutData = -not (Test-Path $data) -and $env:CI -ne 'true'
}

BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"
    $docs = "$PSScriptRoot/../../docs"

    function Get-ShownCode([string] $Page) {
        [regex]::Matches((Get-Content "$docs/$Page" -Raw), '(?s)```powershell\r?\n(.*?)```').ForEach{ $_.Groups[1].Value }
    }
}

Describe 'The code on <Page>' -ForEach @(
    @{ Page = 'replanning.md'; Script = 'supply-network/Repair-Plan.ps1' }
    @{ Page = 'cones.md'; Script = 'robust-plan/Protect-Plan.ps1' }
) {
    It 'is that of <Script>' {
        $shown = (Get-ShownCode $Page) -split '\r?\n' -ne ''
        $shown.Count | Should -BeGreaterThan 10
        $shown | Should -BeIn (Get-Content "$docs/examples/$Script")
    }
}

Describe 'The supply network' {
    BeforeAll { $output = . "$docs/examples/supply-network/Repair-Plan.ps1" -PlanPath "$TestDrive/plan.csv" 3>$null }

    It 'prices the full depot' {
        [Math]::Round($morning.Objective, 2) | Should -Be 4323
        [Math]::Round(($morning | Get-PipmConstraint capacity_river).Dual, 4) | Should -Be -0.4
    }

    It 'repairs the plan from the last one and exports it' {
        [Math]::Round($repaired.Objective, 2) | Should -Be 5027
        $repaired.WarmStarted | Should -BeTrue
        (Import-Csv "$TestDrive/plan.csv").ForEach{ "$($_.Name) $($_.Pallets)" } |
            Should -Be 'north_ashby 180', 'north_brook 220', 'north_crag 150', 'south_dale 260', 'south_elm 190'
    }

    It 'explains the demand that cannot be met' {
        $rush.Status | Should -Be Infeasible
        ($rush | Get-PipmConstraint -Conflict).Name | Sort-Object | Should -Be 'capacity_river', 'capacity_south', 'demand_dale', 'demand_elm'
    }

    It 'has the sensitivity that the page shows' {
        $page = Get-Content "$docs/replanning.md" -Raw
        foreach ($row in $output[-2, -1]) {
            $page | Should -BeLike ([string]::Format([cultureinfo]::InvariantCulture, '*| {0} | {1:0.00} | {2:N0} | {3:N0} | {4} |*',
                    $row.Problem, $row.OptimalShare, $row.ObjectiveMean, $row.ObjectiveStdDev, $row.MostSensitive))
        }
    }
}

Describe 'The robust plan' {
    BeforeAll { $output = . "$docs/examples/robust-plan/Protect-Plan.ps1" }

    It 'trades profit for fewer overruns' {
        $nominal, $robust | ForEach-Object { [Math]::Round($_.Objective) } | Should -Be 9878, 7948
        $robust.X[0..2].ForEach{ [Math]::Round($_, 1) } | Should -Be 127.1, 24.8, 40.5
        $output[-2, -1].ForEach{ [Math]::Round($_.OverrunShare, 2) } | Should -Be 0.51, 0.02
    }

    It 'finds the nearest point with a rotated cone' {
        'squares', 'x', 'y' | ForEach-Object { [Math]::Round(($nearest | Get-PipmVariable $_).Value, 3) } | Should -Be 5, -1, -2
    }
}

Describe 'The stability page' -Skip:$withoutData {
    BeforeAll { $netlib = Resolve-Path "$($env:PIPM_DATA ? $env:PIPM_DATA : "$PSScriptRoot/../../../shared/data")/netlib" }

    It 'runs as shown' {
        Copy-Item "$netlib/afiro.mps*", "$netlib/sc50a.mps*" $TestDrive
        $code = [scriptblock]::Create((Get-ShownCode stability.md) -join "`n")
        Push-Location $TestDrive
        try { $output = & $code } finally { Pop-Location }

        $output | Should -HaveCount (24 + 2)
        'study.html', 'condition.svg', 'sparsity.svg' | ForEach-Object { "$TestDrive/$_" | Should -Exist }
    }

    It 'can be written afresh' {
        Set-Content "$TestDrive/page.md" "before`n<!-- runs -->`nstale`n<!-- /runs -->`nafter"
        & "$docs/examples/stability/Update-Page.ps1" -Netlib $netlib -Page "$TestDrive/page.md"

        $lines = Get-Content "$TestDrive/page.md"
        $lines -like '*| Optimal |*' | Should -HaveCount 40
        $lines -notlike '[|<]*' | Should -Be 'before', 'after'
        Get-ChildItem "$TestDrive/images" | Should -HaveCount 4
    }
}

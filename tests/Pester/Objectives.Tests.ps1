BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    $shifts = Import-LinearProgram "$PSScriptRoot/../../docs/examples/shifts.lp"
}

Describe 'Several objectives' {
    It 'are met in their order, and listed' {
        $result = $shifts | Invoke-InteriorPoint -Vertex -WarningAction Stop
        ($result | Get-PipmObjective).ForEach{ "$($_.Name) $($_.Sense) $($_.Value)" } | Should -Be 'shortage Minimize 0', 'pay Minimize 2100'
        $result.Objective, ($result | Get-PipmConstraint hours).Dual | Should -Be 2100, 26
    }

    It 'keep each proof through the stored form' {
        $copy = $shifts | Invoke-InteriorPoint -Exact | ConvertTo-CliXml | ConvertFrom-CliXml
        $copy.ExactObjective, ($copy | Test-PipmSolution), ($copy | Test-PipmSolution -LinearProgram $shifts) | Should -Be '2100', $true, $true
        $copy | Test-PipmSolution -LinearProgram ($shifts | Edit-LinearProgram -UpperBound @{ early = 50 }) | Should -BeFalse
        ($copy | Get-PipmObjective).Value | Should -Be 0, 2100
    }

    It 'survive export as <_>' -ForEach 'lp', 'mps' {
        $shifts | Export-LinearProgram "$TestDrive/shifts.$_"
        (Import-LinearProgram "$TestDrive/shifts.$_" | Invoke-InteriorPoint -Vertex | Get-PipmObjective).Value | Should -Be 0, 2100
    }

    It 'name the objective at which a solve ended' {
        $null = $shifts | Edit-LinearProgram -Maximize late -UpperBound @{ late = 'inf' } |
            Invoke-InteriorPoint -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "*Unbounded*'late'*ended at the objective 'objective'*"
    }

    It 'are studied by their first' {
        $row = $shifts | Measure-PipmStability -Algorithm Basic -WarningVariable warnings -WarningAction SilentlyContinue
        $row.Objective, "$warnings" | Should -Be 0, "shifts: Measure-PipmStability studies only the first of its objectives, 'shortage'."
    }
}

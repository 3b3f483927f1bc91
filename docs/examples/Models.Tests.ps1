# A Pester suite that guards model files. Copy it beside yours, and change the table and the last block.

BeforeDiscovery {
    $models = @(
        @{ File = 'bakery.mps'; Rows = 5; Columns = 4; Objective = 929.75 }
    )
}

Describe '<File>' -ForEach $models {
    BeforeAll {
        $program = Import-LinearProgram -LiteralPath "$PSScriptRoot/$File" -ErrorAction Stop -WarningVariable warnings
        $result = $program | Invoke-InteriorPoint -TimeLimit 60
    }

    It 'reads cleanly, at the expected size' {
        $warnings | Should -BeNullOrEmpty
        $program.Rows, $program.Columns | Should -Be $Rows, $Columns
    }

    It 'has a proved optimum' {
        $result.Status | Should -Be 'Optimal'
        $result | Test-PipmSolution | Should -BeTrue
    }

    It 'reaches the known objective' {
        [Math]::Abs($result.Objective - $Objective) -le 1e-6 * (1 + [Math]::Abs($Objective)) |
            Should -BeTrue -Because "$($result.Objective) should be $Objective"
    }
}

Describe 'The bakery' {
    BeforeAll {
        $bakery = Import-LinearProgram -LiteralPath "$PSScriptRoot/bakery.mps"
        $plan = $bakery | Invoke-InteriorPoint
    }

    It 'bakes some of everything' {
        ($plan | Get-PipmVariable | Where-Object Value -LT 0.5).Name | Should -BeNullOrEmpty
    }

    It 'keeps two thirds of its profit when a third of the oven time is lost' {
        $repair = $bakery | Edit-LinearProgram -Rhs @{ oven = 16 } | Invoke-InteriorPoint -WarmStart $plan
        $repair.Status | Should -Be 'Optimal'
        $repair.Objective | Should -BeGreaterThan ($plan.Objective * 2 / 3)
    }

    It 'has too little flour for 420 loaves' {
        $refusal = $bakery | Edit-LinearProgram -Rhs @{ loaves = 420 } | Invoke-InteriorPoint -WarningAction Ignore
        $refusal.Status | Should -Be 'Infeasible'
        ($refusal | Get-PipmConstraint -Conflict).Name | Should -Contain 'flour'
    }
}

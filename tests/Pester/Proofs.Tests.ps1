BeforeAll { . "$PSScriptRoot/Samples.ps1" }

Describe 'A result with quadratic rows, against the same program in another order' {
    BeforeAll {
        $round = 'round: x^2 + x*y + 3 y^2 <= 2'
        $result = New-LinearProgram -Maximize 'x + 2 y' -SubjectTo $round, 'narrow: x^2 <= 0.5' | Invoke-InteriorPoint
    }

    It 'is valid' {
        $result | Test-PipmSolution -LinearProgram (New-LinearProgram -Maximize '2 y + x' -SubjectTo 'narrow: x^2 <= 0.5', $round) |
            Should -BeTrue
    }

    It 'names the variable whose cost has changed' {
        $dearer = New-LinearProgram -Maximize '3 y + x' -SubjectTo 'narrow: x^2 <= 0.5', $round
        $verdict = $result | Test-PipmSolution -LinearProgram $dearer -Detailed
        $verdict.Valid | Should -BeFalse
        $verdict.WorstName | Should -Be 'y'
    }
}

Describe 'An unbounded result' {
    It 'keeps the dual equation when pivots found its ray' {
        $plan = New-LinearProgram -Maximize '2 x + y' -SubjectTo 'room: x + y <= 4'
        $before = $plan | Invoke-InteriorPoint -Vertex
        $open = $plan | Edit-LinearProgram -RemoveConstraint room
        $result = $open | Invoke-InteriorPoint -Vertex -WarmStart $before -WarningAction Ignore
        $result.Status | Should -Be 'Unbounded'
        $result.Z | Should -Be 2, 1
    }
}

BeforeAll {
    . "$PSScriptRoot/Samples.ps1"
    $rules = 'order: x + y >= 12', 'truck: 2 x <= 16', 'store: x + 2 y <= 40'
    $short = New-LinearProgram -Name short -Minimize 'x + y' -SubjectTo $rules -Bounds 'y <= 3' |
        Get-Solved

    function Format-Limit([Parameter(ValueFromPipeline)] [object] $Row) {
        process { "$($Row.Kind) $($Row.Name) $($Row.Side) $($Row.Limit)" }
    }
}

Describe 'Get-PipmConflict' {
    It 'lists the constraints, heaviest first, and then the bounds' {
        $rows = $short | Get-PipmConflict
        $rows | Format-Limit | Should -Be 'Constraint order Lower 12', 'Constraint truck Upper 16', 'Variable y Upper 3'
        $rows.Weight | Should -Be 1, 0.5, 1
        $rows.IsIrreducible | Should -Be $true, $true, $true
        $rows[0].PSTypeNames[0] | Should -Be 'Pipm.ConflictRow'
    }

    It 'agrees with Get-PipmConstraint -Conflict, whose duals are the signed weights' {
        $rows = $short | Get-PipmConstraint -Conflict
        $rows.Name | Should -Be 'order', 'truck'
        $rows.Dual | Should -Be 1, -0.5
    }

    It 'takes a stored result, and gives rows that go through CSV' {
        $short | Export-Clixml "$TestDrive/short.xml"
        $rows = Import-Clixml "$TestDrive/short.xml" | Get-PipmConflict | ConvertTo-Csv | ConvertFrom-Csv
        $rows[0].PSObject.Properties.Name | Should -Be 'Problem', 'Kind', 'Name', 'Side', 'Limit', 'Weight', 'IsIrreducible'
        $rows.Problem | Should -Be 'short', 'short', 'short'
    }

    It 'takes a time limit in seconds or as a TimeSpan, and claims nothing when it runs out' {
        ($short | Get-PipmConflict -TimeLimit (New-TimeSpan -Minutes 10)).IsIrreducible | Should -Not -Contain $false
        $rows = $short | Get-PipmConflict -TimeLimit 0
        $rows.Name | Should -Contain 'order'
        $rows.IsIrreducible | Should -Not -Contain $true
    }

    It 'refuses a negative time limit' {
        { $short | Get-PipmConflict -TimeLimit -1 } | Should -Throw -ErrorId 'InvalidOption,*'
    }

    It 'lists both of two crossed bounds' {
        New-Plan | Edit-LinearProgram -LowerBound @{ y = 2 } -UpperBound @{ y = 1 } | Get-Solved | Get-PipmConflict | Format-Limit |
            Should -Be 'Variable y Lower 2', 'Variable y Upper 1'
    }

    It 'gives the smallest conflict found beside a cone' {
        $rows = New-Distance | Edit-LinearProgram -AddConstraint 'near: t <= 4.5', 'idle: x + y <= 100' | Get-Solved | Get-PipmConflict
        ($rows | Where-Object Kind -EQ Constraint).Name | Sort-Object | Should -Be 'east', 'near', 'north'
        $rows.IsIrreducible | Should -Not -Contain $true
    }

    It 'writes an error for a result that is not infeasible, and goes on' {
        $rows = (New-Plan | Get-Solved), $short | Get-PipmConflict -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors.FullyQualifiedErrorId | Should -BeLike 'NotInfeasible,*'
        $rows | Should -HaveCount 3
    }
}

BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"
    Push-Location $TestDrive
    $program = New-LinearProgram -Name '<script>' -Maximize '3 x + 2 y' -SubjectTo 'x + y <= 4', 'x + 3 y <= 6' -Bounds 'x <= 3', 'y free'
    $result = $program | Invoke-InteriorPoint -NoPresolve
    $rows = $program | Measure-PipmStability -Textbook

    function Get-PlotText([string] $Path) { ([xml](Get-Content -LiteralPath $Path -Raw)).GetElementsByTagName('text').InnerText }
}

AfterAll { Pop-Location }

Describe 'Export-PipmPlot' {
    It 'draws <Title> for <Source> unless told otherwise' -ForEach @(
        @{ Source = 'program'; Title = 'Sparsity' }
        @{ Source = 'result'; Title = 'Convergence' }
        @{ Source = 'rows'; Title = 'Condition of the solved matrix' }
    ) {
        Get-Variable $Source -ValueOnly | ForEach-Object { $_ } | Export-PipmPlot plot.svg | Should -BeNullOrEmpty
        (Get-PlotText plot.svg)[0] | Should -Be $Title
        Get-PlotText plot.svg | Should -Contain '<script>'
    }

    It 'warns of a name that promises another kind of image' {
        $program | Export-PipmPlot plot.png 3>&1 | Should -BeLike '*.svg*'
        $program | Export-PipmPlot plot.svg 3>&1 | Should -BeNullOrEmpty
    }

    It 'has a line for each algorithm in the <_> plot, also after Clixml' -ForEach 'Convergence', 'Condition', 'ScalingCondition' {
        $rows | Export-PipmPlot live.svg -Kind $_
        $rows | Export-Clixml rows.xml
        Import-Clixml rows.xml | Export-PipmPlot stored.svg -Kind $_

        Get-PlotText live.svg | Where-Object { $_ -in $rows.Algorithm } | Should -Be $rows.Algorithm
        Get-Content stored.svg -Raw | Should -BeExactly (Get-Content live.svg -Raw)
    }

    It 'adds slacks, bound rows and split variables in standard form' {
        Export-PipmPlot given.svg -LinearProgram $program
        Export-PipmPlot standard.svg -Result $result -StandardForm
        Get-PlotText given.svg | Should -Contain '2 × 2, 4 nonzeros'
        Get-PlotText standard.svg | Should -Contain '3 × 6, 10 nonzeros'
    }

    It 'says what to do with a <Source> that cannot give <Kind>, and writes nothing' -ForEach @(
        @{ Source = 'program'; Kind = 'Convergence'; Advice = 'Invoke-InteriorPoint' }
        @{ Source = 'result'; Kind = 'Condition'; Advice = 'Measure-PipmStability' }
    ) {
        Get-Variable $Source -ValueOnly | Export-PipmPlot none.svg -Kind $Kind -ErrorAction SilentlyContinue -ErrorVariable faults
        "$faults" | Should -BeLike "*$Advice*"
        'none.svg' | Should -Not -Exist
    }

    It 'keeps an existing file under -NoClobber, and without input' {
        Set-Content kept.svg old
        { $program | Export-PipmPlot kept.svg -NoClobber -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists,*'
        { @() | Export-PipmPlot kept.svg -ErrorAction Stop } | Should -Throw -ErrorId 'NoInput,*'
        Get-Content kept.svg | Should -Be old
    }
}

Describe 'Export-PipmReport' {
    It 'holds the finding, the tables and four plots, with names as text' {
        $rows | Export-PipmReport study.html
        $page = Get-Content study.html -Raw
        'the most stable algorithm', '>Effects<', '>Ranks<', '>Runs<', '&lt;script&gt;' | ForEach-Object { $page | Should -Match $_ }
        [regex]::Count($page, '<svg ') | Should -Be 4
        $page | Should -Not -Match '<script'
    }

    It 'reports results' {
        $result | Export-PipmReport result.html
        Get-Content result.html -Raw | Should -Match '(?s)>Results<.*>Optimal<.*>11<.*Convergence'
    }

    It 'asks once for the result when it gets its rows' {
        $result | Get-PipmVariable | Export-PipmReport rows.html -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors | Should -HaveCount 1
        "$($errors.FullyQualifiedErrorId) $errors" | Should -BeLike 'MissingColumn,* needs a result*'
        'rows.html' | Should -Not -Exist
    }

    It 'finds the effects and the leader of the 2008 study in its runs, and the algorithms that tie with it' {
        Import-Csv "$PSScriptRoot/../data/study-2008.csv" | Export-PipmReport 2008.html
        Get-Content 2008.html -Raw | Should -Match '(?s)>Qr lowers the condition number by 5 orders.*>Cg\+Qr, .* tied as the most stable'
    }
}

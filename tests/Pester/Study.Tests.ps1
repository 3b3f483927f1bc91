BeforeAll {
    Import-Module "$PSScriptRoot/../../Pipm.psd1"
    $lines = Get-Content "$PSScriptRoot/../data/study-2008.csv"
    $study = $lines | ConvertFrom-Csv
    $program = New-LinearProgram -Name plan -Maximize '3 x + 2 y' -SubjectTo 'x + y <= 4', 'x + 3 y <= 6'
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'Measure-PipmRank -Tolerance' {
    It 'ties values that differ in their last digits' {
        $twins = $study[0..1]
        ($twins | Measure-PipmRank).XVariability | Should -Be 1, 2
        $tied = $twins | Measure-PipmRank -Tolerance 0.01
        $tied.XVariability | Should -Be 1, 1
        $tied.Condition | Should -Be 1, 2
    }

    It 'refuses <_>' -ForEach -0.1, 5 {
        { $study | Measure-PipmRank -Tolerance $_ } | Should -Throw -ErrorId 'InvalidOption,*'
    }
}

Describe 'Measure-PipmEffect -ByProblem' {
    It 'keeps the estimates of a full study, and is blind to the size of a problem' {
        $shifted = $study | Select-Object *
        $shifted | Where-Object Problem -EQ blend | ForEach-Object { $_.Seconds = [double]$_.Seconds + 1000 }
        $pooled = $shifted | Measure-PipmEffect | Where-Object { $_.Metric -eq 'Seconds' -and $_.Term -eq 'Cg' }
        $within = $shifted | Measure-PipmEffect -ByProblem | Where-Object { $_.Metric -eq 'Seconds' -and $_.Term -eq 'Cg' }
        [Math]::Abs($within.Estimate - $pooled.Estimate) | Should -BeLessThan 1e-9
        $pooled.Verdict, $within.Verdict | Should -Be 'NotSignificant', 'Worsens'
    }

    It 'needs the Problem column' {
        { $study | Select-Object * -ExcludeProperty Problem | Measure-PipmEffect -ByProblem -ErrorAction Stop } |
            Should -Throw '*no Problem column*'
    }

    It 'cannot go with -NoIntercept' {
        { $study | Measure-PipmEffect -ByProblem -NoIntercept } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }
}

Describe 'A CSV file of runs' {
    It 'may have <Form>' -ForEach @(
        @{ Form = 'empty rows'; Change = { $lines[0..4] + ',,,,,,,,,' + '' + $lines[5..40] + ' , ,,,,,,,,' + ',,' } }
        @{ Form = 'spaces around headers and cells'; Change = { $lines -replace ',', ' , ' -replace '$', ' ' } }
        @{ Form = 'spaces inside quotes'; Change = { $lines -replace '[^,]+', "`" `$0$([char]0xA0)`"" } }
    ) {
        & $Change | Set-Content runs.csv
        foreach ($command in 'Measure-PipmRank', 'Measure-PipmEffect') {
            Import-Csv runs.csv | & $command -ErrorAction Stop | ConvertTo-Csv | Should -Be ($study | & $command | ConvertTo-Csv)
        }
        Import-Csv runs.csv | Export-PipmReport runs.html -ErrorAction Stop
        Get-Content runs.html -Raw | Should -Match '40 runs on 5 problems'
    }

    It 'is not read from its path, and the error says how' {
        { 'runs.csv' | Measure-PipmRank -ErrorAction Stop } | Should -Throw '*Import-Csv*' -ErrorId 'InvalidArgument,*'
    }
}

Describe 'The name of an export' {
    It 'gets a warning from <Command> <Name>' -ForEach @(
        @{ Command = 'Export-PipmReport'; Name = 'x.pdf'; Advice = '*HTML*.html*' }
        @{ Command = 'Export-PipmReport'; Name = 'x.xls'; Advice = '*HTML*.xlsx*' }
        @{ Command = 'Export-PipmPlot'; Name = 'x.html'; Advice = '*SVG*.svg*' }
    ) {
        $program | Invoke-InteriorPoint -NoPresolve | & $Command $Name 3>&1 | Should -BeLike $Advice
    }

    It 'gets none from <Command> <Name>' -ForEach @(
        @{ Command = 'Export-PipmReport'; Name = 'x.HTM' }
        @{ Command = 'Export-PipmPlot'; Name = 'x.SVG' }
    ) {
        $program | Invoke-InteriorPoint -NoPresolve | & $Command $Name 3>&1 | Should -BeNullOrEmpty
        $Name | Should -Exist
    }
}

Describe 'Export-PipmReport' {
    It 'tells the owner of a program to solve it' {
        { $program | Export-PipmReport unsolved.html -ErrorAction Stop } | Should -Throw "*'plan'*Invoke-InteriorPoint*Measure-PipmStability*"
        'unsolved.html' | Should -Not -Exist
    }
}

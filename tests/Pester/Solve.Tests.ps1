BeforeAll { . "$PSScriptRoot/Samples.ps1" }

Describe 'Invoke-InteriorPoint' {
    It 'solves a file, quietly' {
        $streams = Import-LinearProgram $Bakery | Invoke-InteriorPoint *>&1
        $streams | Should -BeOfType Pipm.Result
        $streams.Problem, $streams.Status, $streams.Algorithm | Should -Be 'bakery', 'Optimal', 'Basic'
    }

    It 'emits a result for each program, in order, however they are given' {
        $programs = (New-Plan), (New-Distance)
        ($programs | Invoke-InteriorPoint).Problem | Should -Be 'plan', 'distance'
        (Invoke-InteriorPoint -LinearProgram $programs).Objective.ForEach{ [Math]::Round($_, 5) } | Should -Be 13, 5
    }

    It 'runs <_> alike by name and by switches' -ForEach 'Basic', 'Precondition', 'Qr', 'Precondition+Qr', 'Cg', 'Cg+Precondition', 'Cg+Qr', 'Cg+Precondition+Qr' {
        $parts = $_ -split '\+'
        $named = New-Plan | Invoke-InteriorPoint -Algorithm $_.ToLowerInvariant()
        $switched = New-Plan | Invoke-InteriorPoint -Cg:('Cg' -in $parts) -Precondition:('Precondition' -in $parts) -Qr:('Qr' -in $parts)
        $named.Algorithm, $switched.Algorithm | Should -BeExactly $_, $_
        [Math]::Round($named.Objective, 5) | Should -Be 13
        Get-Bits $named.X | Should -Be (Get-Bits $switched.X)
    }

    It 'gives one warning with advice when it ends as <Status>' -ForEach @(
        @{ Status = 'Infeasible'; Program = { New-Clash }; Options = @{}; Advice = 'Get-PipmConflict' }
        @{ Status = 'Unbounded'; Program = { New-Endless }; Options = @{}; Advice = "'x'" }
        @{ Status = 'IterationLimit'; Program = { New-Plan }; Options = @{ MaxIterations = 1 }; Advice = '-MaxIterations' }
        @{ Status = 'TimeLimit'; Program = { New-Plan }; Options = @{ TimeLimit = 1e-9 }; Advice = '-TimeLimit' }
    ) {
        $result = & $Program | Invoke-InteriorPoint @Options -WarningVariable warnings -WarningAction SilentlyContinue
        $result.Status | Should -Be $Status
        $warnings | Should -HaveCount 1
        "$warnings" | Should -BeLike "*$Status*Try*"
        "$warnings" | Should -BeLike "*$Advice*"
    }

    It 'refuses <Title> before it solves anything' -ForEach @(
        @{ Title = 'an algorithm chosen twice'; Options = @{ Algorithm = 'Qr'; Cg = $true }; Id = 'ConflictingParameters' }
        @{ Title = 'a tolerance of 0'; Options = @{ Tolerance = 0 }; Id = 'InvalidOption' }
        @{ Title = 'a tolerance that is no number'; Options = @{ Tolerance = [double]::NaN }; Id = 'InvalidOption' }
        @{ Title = 'a negative time limit'; Options = @{ TimeLimit = -1 }; Id = 'InvalidOption' }
        @{ Title = 'no threads'; Options = @{ ThreadCount = 0 }; Id = 'ParameterArgumentValidationError' }
    ) {
        { New-Plan | Invoke-InteriorPoint @Options } | Should -Throw -ErrorId "$Id,*"
    }

    It 'refuses a warm start in textbook mode' {
        $start = New-Plan | Get-Solved
        { New-Plan | Invoke-InteriorPoint -Textbook -WarmStart $start -ErrorAction Stop } | Should -Throw '*warm*'
    }

    It 'takes no warm start as a cold one, so that a loop needs no first case' {
        $last = $null
        $started = 1..2 | ForEach-Object { ($last = New-Plan | Invoke-InteriorPoint -WarmStart $last).WarmStarted }
        $started | Should -Be $false, $true
    }

    It 'goes on after an input that is no program' {
        $lookalike = [pscustomobject]@{ Name = 'fake'; Rows = 1; Columns = 1 }
        $results = 'text', $lookalike, (New-Plan) | Invoke-InteriorPoint -ErrorVariable errors -ErrorAction SilentlyContinue
        $results.Problem | Should -Be 'plan'
        $errors | Should -HaveCount 2
    }

    It 'logs each iteration with -Verbose, within 100 columns and alike in every culture' {
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            $streams = New-Plan | Invoke-InteriorPoint -Verbose 4>&1
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        $lines = $streams.Where{ $_ -is [System.Management.Automation.VerboseRecord] }.Message
        $iterations = $lines -match '^\s*\d+ '
        $iterations | Should -HaveCount ($streams[-1] | Get-PipmIteration).Count
        $iterations -match ',' | Should -BeNullOrEmpty
        $lines.Where{ "VERBOSE: $_".Length -gt 100 } | Should -BeNullOrEmpty
    }

    It 'ends -Verbose with the time of each phase' {
        $lines = (New-Plan | Invoke-InteriorPoint -Vertex -NoPresolve -Verbose 4>&1).Where{ $_ -isnot [Pipm.Result] }.Message
        $lines[-6..-1] -replace ' +\d+\.\d{3} s$' |
            Should -Be 'transforms', 'ordering and start', 'iterations', 'finish and checks', 'pivots', 'other'
    }

    It 'logs when $VerbosePreference asks for it' {
        $plan = New-Plan
        $VerbosePreference = 'Continue'
        @($plan | Invoke-InteriorPoint 4>&1).Count | Should -BeGreaterThan 3
        @($plan | Invoke-InteriorPoint -Verbose:$false 4>&1).Count | Should -Be 1
    }

    It 'gives the same bits under ForEach-Object -Parallel' {
        $programs = 1..12 | ForEach-Object { Import-LinearProgram $Bakery | Edit-LinearProgram -Rhs @{ oven = 18 + $_ } -Name "oven$_" }
        $parallel = $programs | ForEach-Object -Parallel { Import-Module $using:Manifest; $_ | Invoke-InteriorPoint } | Group-Object Problem -AsHashTable
        foreach ($result in $programs | Invoke-InteriorPoint) {
            Get-Bits $parallel[$result.Problem][0].X | Should -Be (Get-Bits $result.X)
        }
    }
}

Describe 'Input of the wrong kind' {
    It 'is told to go through <Advice>, and the rest of the pipeline is handled' -ForEach @(
        @{ Command = 'Invoke-InteriorPoint'; Wrong = { Get-Item $Bakery }; Right = { New-Plan }; Advice = 'Import-LinearProgram' }
        @{ Command = 'Edit-LinearProgram'; Wrong = { New-Plan | Get-Solved }; Right = { New-Plan }; Advice = 'LinearProgram property' }
        @{ Command = 'Test-PipmSolution'; Wrong = { New-Plan }; Right = { New-Plan | Get-Solved }; Advice = 'Invoke-InteriorPoint' }
        @{ Command = 'Test-PipmSolution'; Wrong = { New-Plan | Get-Solved | Select-Object * }; Right = { New-Plan | Get-Solved }; Advice = 'Export-Clixml' }
    ) {
        $output = (& $Wrong), (& $Right) | & $Command 2>&1
        $output | Should -HaveCount 2
        "$($output[0])" | Should -BeLike "*$Advice*"
        $output[1] | Should -Not -BeOfType System.Management.Automation.ErrorRecord
    }

    It 'does not include a collection that is no list' {
        (Invoke-InteriorPoint @{ a = New-Plan; b = New-Distance }.Values).Status | Should -Be 'Optimal', 'Optimal'
    }
}

Describe 'Long work' {
    It 'shows progress, stops without an error, and leaves the shell able to solve' {
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddCommand('Import-Module').AddArgument($Manifest).Invoke()
            $shell.Commands.Clear()
            $run = $shell.AddCommand('Measure-PipmSensitivity').AddArgument((New-Plan)).AddParameter('Samples', 10000000).AddParameter('ThreadCount', 1).BeginInvoke()
            while (-not $run.IsCompleted -and -not $shell.Streams.Progress.Where{ $_.Activity -like '*plan' }) { Start-Sleep -Milliseconds 50 }
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
            $shell.Streams.Error | Should -BeNullOrEmpty

            $shell.Commands.Clear()
            $shell.AddCommand('Invoke-InteriorPoint').AddArgument((New-Plan)).Invoke().Status | Should -Be 'Optimal'
        }
        finally { $shell.Dispose() }
    }

    It 'counts the short solves of a long pipeline, and removes the bar at its end' {
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddScript({
                    param($Manifest, $Program, $Progress)
                    Import-Module $Manifest
                    & { for ($k = 0; $k -lt 1e6 -and -not ($Progress.StatusDescription -match '^\d+ done'); $k++) { $Program } } |
                        Invoke-InteriorPoint -ThreadCount 1 | Out-Null
                }).AddArgument($Manifest).AddArgument((New-Plan)).AddArgument($shell.Streams.Progress).Invoke()
            $shell.Streams.Progress.StatusDescription -match '^\d+ done' | Should -Not -BeNullOrEmpty
            @($shell.Streams.Progress)[-1].RecordType | Should -Be 'Completed'
        }
        finally { $shell.Dispose() }
    }

    It 'ends with the pipeline' {
        $plan = New-Plan
        $first = Invoke-InteriorPoint $plan, $plan -ErrorVariable errors | Select-Object -First 1
        $first.Status | Should -Be 'Optimal'
        $errors.Where{ $_ -is [System.Management.Automation.ErrorRecord] } | Should -BeNullOrEmpty
    }
}

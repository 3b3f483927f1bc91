BeforeAll { . "$PSScriptRoot/Samples.ps1" }

Describe '-TimeLimit' {
    It 'takes <Title>' -ForEach @(
        @{ Title = 'seconds'; Long = 600; None = 0 }
        @{ Title = 'a TimeSpan'; Long = New-TimeSpan -Minutes 10; None = [timespan]::Zero }
        @{ Title = 'the text of a TimeSpan'; Long = '00:10:00'; None = '00:00:00' }
        @{ Title = 'the endless TimeSpan'; Long = [Threading.Timeout]::InfiniteTimeSpan; None = [timespan]::FromTicks(1) }
    ) {
        (New-Plan | Invoke-InteriorPoint -TimeLimit $Long).Status | Should -Be 'Optimal'
        (New-Plan | Invoke-InteriorPoint -TimeLimit $None -WarningAction Ignore).Status | Should -Be 'TimeLimit'
    }

    It 'refuses a negative TimeSpan' {
        { New-Plan | Invoke-InteriorPoint -TimeLimit (New-TimeSpan -Seconds -5) } | Should -Throw -ErrorId 'InvalidOption,*'
    }

    It 'does not guess whether 1:30 is minutes or hours' {
        { New-Plan | Invoke-InteriorPoint -TimeLimit '1:30' } | Should -Throw '*00:01:30*'
    }
}

BeforeAll {
    . "$PSScriptRoot/Samples.ps1"

    # A line for each parameter, with all that a script can depend on.
    function Get-Surface {
        $common = [System.Management.Automation.Cmdlet]::CommonParameters
        foreach ($command in Get-Command -Module Pipm | Sort-Object Name -Culture '') {
            "$($command.Name) -> $($command.OutputType.Name -join ', ')"
            foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn $common | Sort-Object Name -Culture '') {
                $traits = foreach ($set in $parameter.ParameterSets.GetEnumerator() | Sort-Object Key) {
                    if ($set.Key -ne '__AllParameterSets') { "set $($set.Key)" }
                    if ($set.Value.IsMandatory) { 'mandatory' }
                    if ($set.Value.Position -ge 0) { "position $($set.Value.Position)" }
                    if ($set.Value.ValueFromPipeline) { 'pipeline' }
                    if ($set.Value.ValueFromPipelineByPropertyName) { 'pipeline by name' }
                }
                $values = $parameter.Attributes.ValidValues | Where-Object { $_ }
                $words = @($traits) + @($parameter.Aliases.ForEach{ "alias $_" }) + @($values ? "one of $($values -join ' ')" : @())
                "    -$($parameter.Name) <$($parameter.ParameterType.Name)> $($words -join ', ')".TrimEnd()
            }
        }
    }

    function Get-Completion([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText }
}

Describe 'The module' {
    It 'has a valid manifest, at the version of its assemblies' {
        (Test-ModuleManifest $Manifest).Version.ToString() | Should -Be ([Pipm.Result].Assembly.GetName().Version.ToString(3))
    }

    It 'exports each cmdlet of its assembly, and lists no other' {
        $cmdlets = (Get-Command Invoke-InteriorPoint).ImplementingType.Assembly.GetExportedTypes().ForEach{
            $_.GetCustomAttributes([System.Management.Automation.CmdletAttribute], $false).ForEach{ "$($_.VerbName)-$($_.NounName)" }
        }
        (Import-PowerShellDataFile $Manifest).CmdletsToExport | Sort-Object | Should -Be ($cmdlets | Sort-Object)
    }

    It 'keeps the parameters that scripts rely on' {
        $actual = "$PSScriptRoot/../../artifacts/cmdlet-surface.txt"
        $null = New-Item $actual -Force -Value ((Get-Surface) -join "`n" | ForEach-Object { "$_`n" })
        Get-Content $actual | Should -BeExactly (Get-Content "$PSScriptRoot/../data/cmdlet-surface.txt") `
            -Because 'a change breaks scripts. For an addition, copy artifacts/cmdlet-surface.txt to tests/data'
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Invoke-InteriorPoint -Algorithm Cg+'; Expected = 'Cg+Precondition', 'Cg+Precondition+Qr', 'Cg+Qr' }
        @{ Line = 'Measure-PipmStability -Algorithm Basic, Q'; Expected = 'Qr' }
        @{ Line = 'Import-LinearProgram -Format F'; Expected = 'FixedMps' }
        @{ Line = 'Export-LinearProgram -Format C'; Expected = 'Cbf' }
        @{ Line = 'New-LinearProgram -Sense Ma'; Expected = 'Maximize' }
        @{ Line = 'New-LinearProgram -Relation L'; Expected = 'Le' }
        @{ Line = 'Measure-PipmRank -By C'; Expected = 'Component' }
        @{ Line = 'Measure-PipmSensitivity -Target M'; Expected = 'Matrix' }
        @{ Line = 'Export-PipmPlot -Kind Sp'; Expected = 'Sparsity' }
        @{ Line = 'Invoke-InteriorPoint | Sort-Object Obj'; Expected = 'Objective' }
    ) {
        Get-Completion $Line | Sort-Object | Should -Be $Expected
    }

    It 'works beside another MathNet and OxyPlot, and leaves them alone' {
        $study = Convert-Path "$PSScriptRoot/../data/study-2008.csv"
        $rows, $plotted, $visible = Invoke-NewShell -ArgumentList $Manifest, $study, "$TestDrive/plot.svg", $Bakery {
            param($Manifest, $Study, $Plot, $Bakery)

            # Empty assemblies with the libraries' names, one older and one newer than ours.
            foreach ($name in 'MathNet.Numerics, Version=4.15.0.0', 'OxyPlot, Version=9.0.0.0') {
                $builder = [System.Reflection.Emit.PersistedAssemblyBuilder]::new([System.Reflection.AssemblyName] $name, [object].Assembly)
                $null = $builder.DefineDynamicModule('Other')
                $image = [System.IO.MemoryStream]::new()
                $builder.Save($image)
                $image.Position = 0
                $null = [System.Runtime.Loader.AssemblyLoadContext]::Default.LoadFromStream($image)
            }

            Import-Module $Manifest
            (Import-Csv $Study | Measure-PipmEffect).Count
            Import-LinearProgram $Bakery | Invoke-InteriorPoint | Export-PipmPlot $Plot
            Test-Path $Plot
            [System.Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.GetName().Where{ $_.Name -match 'MathNet|OxyPlot' }.Version.Major -join ' '
        }
        $rows, $plotted, $visible | Should -Be 24, $true, '4 9'
    }

    It 'warms the compiler on a model that reaches the loop' {
        $rehearsal = (Get-Command Invoke-InteriorPoint).ImplementingType.Assembly.GetType('Pipm.PowerShell.Hosting.Rehearsal')
        $result = $rehearsal.GetMethod('Perform', [System.Reflection.BindingFlags] 'Static, NonPublic').Invoke($null, @())
        $result.Status | Should -Be 'Optimal'
        $result.Iterations | Should -BeGreaterThan 0
    }

    It 'can be removed and imported again' {
        Invoke-NewShell -ArgumentList $Manifest, $Bakery {
            param($Manifest, $Bakery)
            Import-Module $Manifest
            $program = Import-LinearProgram $Bakery
            Remove-Module Pipm
            Import-Module $Manifest
            Import-Module $Manifest -Force
            ($program | ConvertTo-CliXml | ConvertFrom-CliXml | Invoke-InteriorPoint) -is [Pipm.Result]
        } | Should -BeTrue
    }
}

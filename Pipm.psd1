@{
    RootModule           = 'module/Pipm.dll'
    ModuleVersion        = '3.0.0'
    GUID                 = '5d0f3c7e-8a41-4b6d-9e27-c1b84f6a92d3'
    Author               = 'The Pipm contributors'
    Copyright            = '(c) The Pipm contributors. MIT licence.'
    Description          = 'Builds linear, quadratic and second-order cone programs, with or without whole numbers, from tables, text or files, solves them, and checks every answer.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')

    # The types file names a class of this assembly, and is read before the root module.
    RequiredAssemblies   = @('module/Pipm.dll')
    TypesToProcess       = @('module/Pipm.types.ps1xml')
    FormatsToProcess     = @('module/Pipm.format.ps1xml', 'module/Pipm.plans.format.ps1xml')

    CmdletsToExport      = @(
        'Add-PipmConstraint'
        'Add-PipmObjective'
        'Add-PipmVariable'
        'Compare-LinearProgram'
        'Compare-PipmSolution'
        'ConvertTo-RobustProgram'
        'Edit-LinearProgram'
        'Export-LinearProgram'
        'Export-PipmPlot'
        'Export-PipmReport'
        'Get-PipmConflict'
        'Get-PipmConstraint'
        'Get-PipmIteration'
        'Get-PipmObjective'
        'Get-PipmVariable'
        'Import-LinearProgram'
        'Import-PipmTable'
        'Invoke-InteriorPoint'
        'Measure-PipmEffect'
        'Measure-PipmRank'
        'Measure-PipmSensitivity'
        'Measure-PipmStability'
        'New-LinearProgram'
        'Repair-LinearProgram'
        'Test-PipmPlan'
        'Test-PipmSolution'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            LicenseUri = 'https://licenses.nuget.org/MIT'
            Tags       = @('Optimization', 'LinearProgramming', 'IntegerProgramming', 'QuadraticProgramming', 'SOCP', 'Planning', 'InteriorPoint', 'MPS', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
        }
    }
}

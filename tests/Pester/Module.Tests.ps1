BeforeAll { Import-Module "$PSScriptRoot/../../Pipm.psd1" }

Describe 'The module' {
    It 'keeps the solver in a private load context' {
        [System.Runtime.Loader.AssemblyLoadContext]::GetLoadContext([Pipm.Result].Assembly).Name | Should -Be 'Pipm'
    }
}

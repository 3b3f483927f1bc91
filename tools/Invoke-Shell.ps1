# Runs a new PowerShell of the same kind as this one, with the given arguments. As a .NET tool, the shell is a library
# under dotnet, and the launcher beside it suits only one kind of processor and system.

$program = [Environment]::ProcessPath
$library = @(if ([System.IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { "$PSHOME/pwsh.dll" })
& $program @library -NoProfile -NonInteractive @args
exit $LASTEXITCODE

<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Edit-LinearProgram</command:name>
      <maml:description>
        <maml:para>Makes a changed copy of a program.</maml:para>
      </maml:description>
      <command:verb>Edit</command:verb>
      <command:noun>LinearProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The original stays as it is. Removals apply first, then additions, then values. Names are case-sensitive, and an unknown name is an error that suggests the nearest one.

Each map may be any dictionary. A hashtable literal ignores case, so use a case-sensitive dictionary to change both x and X at once.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Edit-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Rhs</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cost</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LowerBound</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>UpperBound</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Coefficient</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AddConstraint</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RemoveConstraint</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RemoveVariable</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AddConstraint</maml:name>
        <maml:description>
          <maml:para>New constraints in the LP format. A new variable in them has cost 0 and lies between 0 and infinity.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Coefficient</maml:name>
        <maml:description>
          <maml:para>A map from constraint to a map from variable to coefficient. 0 removes the entry.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cost</maml:name>
        <maml:description>
          <maml:para>A map from variable to cost.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to copy.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LowerBound</maml:name>
        <maml:description>
          <maml:para>A map from variable to lower bound. '-inf' is no bound.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The copy's name. By default it is the original's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RemoveConstraint</maml:name>
        <maml:description>
          <maml:para>The constraints to remove. A member of a cone cannot be removed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RemoveVariable</maml:name>
        <maml:description>
          <maml:para>The variables to remove, with their coefficients. A member of a cone cannot be removed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Rhs</maml:name>
        <maml:description>
          <maml:para>A map from constraint to limit. One number sets the constraint's one finite limit, or both limits of an equation. A pair lo, hi sets both limits of any constraint, and a range needs one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>UpperBound</maml:name>
        <maml:description>
          <maml:para>A map from variable to upper bound. 'inf' is no bound.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Programs.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The copy.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Re-plan after a change ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$today = $bakery | Invoke-InteriorPoint
$bakery | Edit-LinearProgram -Rhs @{ oven = 22 } -Cost @{ cake = 65 } | Invoke-InteriorPoint -WarmStart $today</dev:code>
        <dev:remarks>
          <maml:para>The warm start saves iterations when the change is small.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Change the structure ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps |
    Edit-LinearProgram -RemoveVariable rye -AddConstraint 'shelf: cake + croissant &lt;= 8' -Coefficient @{ oven = @{ cake = 1.5 } }</dev:code>
        <dev:remarks>
          <maml:para>The copy has one row more and one column less.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-LinearProgram</command:name>
      <maml:description>
        <maml:para>Writes a program as an MPS, CPLEX LP or CBF file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>LinearProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The extension picks the format: .mps for free MPS, .lp or .cbf. A further .gz compresses the file. The file is written whole or not at all, so a failure leaves the old one as it was.

A name that the format cannot hold is replaced by a legal one, with a warning. A program that the format cannot hold is refused.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ModelFormat</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.ModelFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Mps, FixedMps, Lp or Cbf, where the extension should not decide. FixedMps warns when it must round a number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.ModelFormat</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.ModelFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The program to write.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="0" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write, named exactly. For several programs, give a script block that makes a path from $_.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The program.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The path, by property name.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Convert a file ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Export-LinearProgram converted.lp
Get-Content converted.lp</dev:code>
        <dev:remarks>
          <maml:para>The LP format is the easiest to read.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Write a compressed file for each scenario ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
20, 28 | ForEach-Object { $bakery | Edit-LinearProgram -Rhs @{ oven = $_ } -Name "oven$_" } |
    Export-LinearProgram -Path { "$($_.Name).mps.gz" }</dev:code>
        <dev:remarks>
          <maml:para>A file holds one program, so the script block gives each a path of its own.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-PipmPlot</command:name>
      <maml:description>
        <maml:para>Draws a sparsity pattern or the history of solves as an SVG file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>PipmPlot</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gathers all its input and writes one file, with a panel for each problem. Histories are drawn on a logarithmic axis, with a line for each algorithm.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-PipmPlot</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Result, LinearProgram">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StandardForm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Result, LinearProgram">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Programs, results or rows of Measure-PipmStability.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Sparsity, Convergence, Condition or ScalingCondition; the last two need stability rows. By default the first input decides: Sparsity for a program, Convergence for a result, and Condition for a stability row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The SVG file to write. It is written whole or not at all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StandardForm</maml:name>
        <maml:description>
          <maml:para>Draws the sparsity of the matrix of textbook mode, with slacks, split free variables and a row for each upper bound.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Programs, results or stability rows.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw a matrix ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Export-PipmPlot pattern.svg</dev:code>
        <dev:remarks>
          <maml:para>A program is drawn as its sparsity pattern.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Draw the condition numbers ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability -Textbook | Export-PipmPlot condition.svg -Kind Condition</dev:code>
        <dev:remarks>
          <maml:para>Each of the eight algorithms gets a line.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-PipmReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmStability</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmIteration</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-PipmReport</command:name>
      <maml:description>
        <maml:para>Writes an HTML page about stability rows or results.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>PipmReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The page is self-contained, so it can be mailed or opened offline. For stability rows it shows the runs, the effects, the ranks and the plots, and says which algorithm was the most stable and what that cost.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-PipmReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Result, LinearProgram">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Result, LinearProgram">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Results, or rows of Measure-PipmStability, also as Import-Csv returns them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The HTML file to write. It is written whole or not at all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results or stability rows.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Report a study ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ChildItem *.mps | Import-LinearProgram | Measure-PipmStability -Textbook | Export-PipmReport study.html</dev:code>
        <dev:remarks>
          <maml:para>Rows from Import-Csv work too, but have no history to plot.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Report ordinary solves ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint | Export-PipmReport solves.html</dev:code>
        <dev:remarks>
          <maml:para>The page shows how each solve ended and how it converged.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-PipmPlot</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmEffect</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmRank</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-PipmConstraint</command:name>
      <maml:description>
        <maml:para>Lists the constraints of results, or those that prove infeasibility.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>PipmConstraint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Activity is the value of a constraint's left side. Slack is its distance to the nearest limit, and is negative when the constraint is violated. Dual is the change in the objective per unit of right-hand side, for maximising as for minimising.

In an infeasible result, Dual is the constraint's weight in the proof, and Activity and Slack are NaN.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PipmConstraint</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Result</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Result[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.Result[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Conflict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Conflict</maml:name>
        <maml:description>
          <maml:para>Lists only the constraints that, with the variables' bounds and the cones, prove infeasibility, heaviest first. The set suffices for the proof, but need not be the smallest. A variable with crossed bounds is listed under its own name. A result that is not Infeasible gives a warning and no rows.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names to list; all by default. An exact match wins, so x[1] finds x[1]. Failing that, case is ignored and only * and ? are wildcards. A plain name that matches nothing is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>The results to read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.Result[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.Result[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.Result</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results, also from Import-Clixml, a job or another machine.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.ConstraintRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Name, Activity, Dual, Slack, LowerBound and UpperBound.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See which limits cost most ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint | Get-PipmConstraint | Sort-Object Dual -Descending</dev:code>
        <dev:remarks>
          <maml:para>The first row is the resource of which one more unit would earn most.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Explain an infeasible program ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Minimize 'x + y' -SubjectTo 'stock: x + y &lt;= 10', 'truck: x &lt;= 8', 'order: x + y &gt;= 12' |
    Invoke-InteriorPoint | Get-PipmConstraint -Conflict</dev:code>
        <dev:remarks>
          <maml:para>The stock and the order clash. The truck has no part in it.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-PipmVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-PipmSolution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-PipmIteration</command:name>
      <maml:description>
        <maml:para>Lists the iterations of results or of stability rows.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>PipmIteration</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a row for the start, which is iteration 0, and one for each step. Mu is the mean complementarity, which falls towards zero. The step lengths and the figures of conjugate gradients are those of the step that led to the row.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PipmIteration</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Result">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Result">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Results, or rows of Measure-PipmStability. Export-Clixml keeps their iterations, but CSV and JSON do not.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results or stability rows.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.IterationRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Algorithm, Iteration, Mu, Objective, DualObjective, PrimalResidual, DualResidual, PrimalStep, DualStep, CgIterations and CgTolerance.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.MeasuredIterationRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a stability row: the same, with Condition (of the matrix that is solved) and ScalingCondition (of D squared).</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Watch a solve converge ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint -Cg -Qr | Get-PipmIteration</dev:code>
        <dev:remarks>
          <maml:para>Format-List shows the properties that the table has no room for.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Follow the condition number ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability -Algorithm Basic, Qr -Textbook | Get-PipmIteration</dev:code>
        <dev:remarks>
          <maml:para>Rows of Measure-PipmStability add Condition and ScalingCondition.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmStability</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PipmPlot</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-PipmVariable</command:name>
      <maml:description>
        <maml:para>Lists the variables of results.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>PipmVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a row for each variable, with its value and reduced cost. The reduced cost is the change in the objective for each unit by which the variable is forced up from its value.

Values are right to the tolerance of the solve, so a variable at zero may show as a tiny number. They are NaN when the program is infeasible.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PipmVariable</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Result</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Result[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.Result[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names to list; all by default. An exact match wins, so x[1] finds x[1]. Failing that, case is ignored and only * and ? are wildcards. A plain name that matches nothing is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>The results to read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.Result[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.Result[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.Result</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results, also from Import-Clixml, a job or another machine.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.VariableRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Name, Value, ReducedCost, Cost, LowerBound and UpperBound.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Export a plan ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint | Get-PipmVariable | Export-Csv plan.csv</dev:code>
        <dev:remarks>
          <maml:para>The file has a line for each variable.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Pick variables by name ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint | Get-PipmVariable bread, c*</dev:code>
        <dev:remarks>
          <maml:para>Rows come in the order asked for, each once.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-PipmConstraint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-LinearProgram</command:name>
      <maml:description>
        <maml:para>Reads programs from MPS, CPLEX LP and CBF files.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>LinearProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a program for each file. Gzip, the encoding and, where the extension says nothing, the format are recognised by content.

Integer markers give a warning, and the continuous relaxation is read. Quadratic terms, special ordered sets, indicators, semi-continuous variables and cones other than second-order ones are refused, never dropped.

A file that cannot be read gives an error with the file, the line and the cause, and the other files are still read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ModelFormat</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.ModelFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ModelFormat</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.ModelFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Encoding</command:parameterValue>
          <dev:type>
            <maml:name>System.Text.Encoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file that has no byte-order mark and is not UTF-8, UTF-16 or Windows-1252: a name, a code page or an Encoding object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Auto, Mps, FixedMps, Lp or Cbf, where the content and the name should not decide. Mps reads both the free and the fixed form.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.ModelFormat</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.ModelFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, named exactly. The output of Get-ChildItem binds here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The program's name. By default it is the file's name without .gz and its extension.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. Wildcards work.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An immutable program with Name, Sense, Rows, Columns, Nonzeros and Cones.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Read a file and solve it ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint</dev:code>
        <dev:remarks>
          <maml:para>The program takes its name from the file.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: List the models in a folder by size ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ChildItem *.mps | Import-LinearProgram | Sort-Object Nonzeros</dev:code>
        <dev:remarks>
          <maml:para>Rows and Nonzeros leave out the objective.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-InteriorPoint</command:name>
      <maml:description>
        <maml:para>Solves linear and second-order cone programs.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>InteriorPoint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a result for each program. The statuses Optimal, Infeasible and Unbounded come with a proof that was checked on the program's own data. Inaccurate, IterationLimit, TimeLimit and Stalled claim nothing. Any status but Optimal also writes a warning that says what to try.

By default each step is solved by a sparse LDL' factorization, and the solver may change its algorithm to recover from a stall; Recovery names each remedy that it tried. Once you choose one, by -Algorithm or by any of -Cg, -Precondition and -Qr (also as -Cg:$false), it keeps to it.

-Verbose prints the iteration log. Work of over a second shows progress, and Ctrl+C stops it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-InteriorPoint</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cg</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Precondition</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Qr</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Textbook</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WarmStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Result</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.Result</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoPresolve</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoScaling</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The linear algebra by name, in place of the three switches: Basic, Precondition, Qr, Precondition+Qr, Cg, Cg+Precondition, Cg+Qr or Cg+Precondition+Qr.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cg</maml:name>
        <maml:description>
          <maml:para>Solves the normal equations by conjugate gradients. With -Qr, the factor R preconditions them; that is the recommended pair when stability matters. Alone they are unpreconditioned, and slow on hard programs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to solve.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxIterations</maml:name>
        <maml:description>
          <maml:para>The most iterations that a solve may take, over all its attempts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoPresolve</maml:name>
        <maml:description>
          <maml:para>Keeps every row and column of the program.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoScaling</maml:name>
        <maml:description>
          <maml:para>Keeps the program's own units.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Precondition</maml:name>
        <maml:description>
          <maml:para>Multiplies the normal equations by the inverse of AA'. Together with a factorization this is dense work, so a program with too many rows is refused.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Qr</maml:name>
        <maml:description>
          <maml:para>Takes the factor from a QR factorization of DA', so that the normal equations are never formed. The factor's condition number is the square root of theirs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Textbook</maml:name>
        <maml:description>
          <maml:para>Uses plain path following from x = z = 1, with no presolve, scaling or self-dual embedding. It is meant for stability studies, and cannot be combined with -WarmStart.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads that a solve may use. It changes the time, not the answer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeLimit</maml:name>
        <maml:description>
          <maml:para>The most seconds that a solve may take.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The largest relative residual and gap of an optimal answer: above 0 and below 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WarmStart</maml:name>
        <maml:description>
          <maml:para>An earlier Optimal or Inaccurate result to start from. Variables and constraints are matched by name, so the program may have gained, lost or reordered some. $null, a result with another status, or a start that turns out badly gives a cold start; WarmStarted tells which start gave the answer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.Result</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.Result</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Programs, also from Import-Clixml, a job or another machine.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.Result</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Algorithm, Status, Objective, DualObjective, Iterations, CgIterations, Factorizations, Seconds, PrimalResidual, DualResidual, Gap, WarmStarted, Recovery and LinearProgram. X, Y and Z hold the values, duals and reduced costs in the program's own order, ConeDuals each cone's share of them, and Ray the direction of an unbounded program.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Solve a file ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint -Cg -Qr</dev:code>
        <dev:remarks>
          <maml:para>QR with conjugate gradients is the most stable choice. Leave both out for the fastest.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Act only on an optimal plan ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$result = Import-LinearProgram bakery.mps | Invoke-InteriorPoint -TimeLimit 60
if ($result.Status -eq 'Optimal') { $result | Get-PipmVariable | Export-Csv plan.csv }</dev:code>
        <dev:remarks>
          <maml:para>A solve that fails is a result with another status, not an error.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Follow a changing limit ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$last = $null
foreach ($hours in 24, 23, 22) {
    ($last = $bakery | Edit-LinearProgram -Rhs @{ oven = $hours } | Invoke-InteriorPoint -WarmStart $last)
}</dev:code>
        <dev:remarks>
          <maml:para>Each solve starts from the one before.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-PipmVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmConstraint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmIteration</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-PipmSolution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-PipmEffect</command:name>
      <maml:description>
        <maml:para>Fits the effect of each of the three switches on each metric.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>PipmEffect</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Fits Iterations, Seconds, Condition and the three variabilities by least squares on an intercept and the switches Cg, Precondition and Qr. Condition and the variabilities enter as their logarithms to base 10, so an estimate of -3 means a thousand times smaller.

Verdict is Improves, Worsens or NotSignificant, by a two-sided t-test at 5%. Runs that did not reach Optimal, and values with no finite logarithm, are left out and counted in a warning.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-PipmEffect</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoIntercept</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Rows of Measure-PipmStability, also as Import-Csv returns them. A row without a Status counts as Optimal.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoIntercept</maml:name>
        <maml:description>
          <maml:para>Fits without a constant term.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Stability rows, or objects with their columns.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.EffectRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Metric, Term, Estimate, StandardError, PValue and Verdict.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See what each switch does to the condition number ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability -Textbook | Measure-PipmEffect | Where-Object Metric -EQ Condition</dev:code>
        <dev:remarks>
          <maml:para>More problems give firmer verdicts.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Analyse runs that were saved as CSV ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability | Export-Csv runs.csv
Import-Csv runs.csv | Measure-PipmEffect -NoIntercept</dev:code>
        <dev:remarks>
          <maml:para>Text cells are parsed, also with a decimal comma.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmStability</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmRank</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PipmReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-PipmRank</command:name>
      <maml:description>
        <maml:para>Ranks the algorithms under each metric.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>PipmRank</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Within each problem the algorithms are ranked with the smallest value first, and ties share the lowest rank. The ranks are then averaged over the problems. A run that did not reach Optimal ranks last.

Two rows with the same problem and algorithm are an error.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-PipmRank</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>By</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>By</maml:name>
        <maml:description>
          <maml:para>Whether to emit a row for each Algorithm or for each Component, that is, each switch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Rows of Measure-PipmStability, also as Import-Csv returns them. A row without a Status counts as Optimal.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Stability rows, or objects with their columns.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.RankRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, and the mean rank under Iterations, Seconds, Condition, XVariability, YVariability and ZVariability.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find the best conditioned algorithm ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability -Textbook | Measure-PipmRank | Sort-Object Condition</dev:code>
        <dev:remarks>
          <maml:para>A rank of 1 is the best.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Rank the switches ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability -Textbook | Measure-PipmRank -By Component</dev:code>
        <dev:remarks>
          <maml:para>A switch gets the mean rank of the four algorithms that use it.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmStability</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmEffect</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PipmReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-PipmSensitivity</command:name>
      <maml:description>
        <maml:para>Measures how far a program's answer moves when its numbers change.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>PipmSensitivity</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Solves random changes of each program, in parallel and starting from the unchanged optimum. It reports the share of samples that have an optimum, the spread of their objectives, and the five variables that move most.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-PipmSensitivity</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Perturbation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Target</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Samples</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Detailed</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Detailed</maml:name>
        <maml:description>
          <maml:para>Emits a row for each sample in place of the summary.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to change.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Perturbation</maml:name>
        <maml:description>
          <maml:para>A share p from 0 to 1. Each target number is multiplied by 1 + p u, with u uniform between -1 and 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Samples</maml:name>
        <maml:description>
          <maml:para>The number of changed programs to solve.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed of the changes. The same seed gives the same figures on any number of threads.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Target</maml:name>
        <maml:description>
          <maml:para>The numbers that change: any of Cost, Rhs and Matrix. Both limits of a constraint change by one factor, and bounds do not change.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most samples that are solved at once, each on one thread.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Programs.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.SensitivityRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Samples, OptimalShare, ObjectiveMean, ObjectiveStdDev, ObjectiveMin, ObjectiveMax and MostSensitive.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.SensitivitySample</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Detailed: Problem, Sample, Status, Objective, ObjectiveChange, Iterations and MostSensitive.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See how fragile a plan is ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmSensitivity -Perturbation 0.05</dev:code>
        <dev:remarks>
          <maml:para>Each cost and right-hand side changes by up to 5%.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find the worst samples ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmSensitivity -Target Matrix -Samples 20 -Seed 7 -Detailed |
    Sort-Object Objective | Select-Object -First 3</dev:code>
        <dev:remarks>
          <maml:para>Only the coefficients of the constraints change here.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Edit-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-PipmStability</command:name>
      <maml:description>
        <maml:para>Measures the numerical stability of the eight algorithms.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>PipmStability</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Solves each program with all eight combinations of -Cg, -Precondition and -Qr, or with those that you choose, and emits a row for each run. Given a result, it repeats that solve with its options and start. No algorithm falls back to another.

Condition is the 2-norm condition number, at the last iterate, of the matrix that is solved; large programs get an estimate, marked by ConditionIsEstimate. A variability is the largest total distance that one component of x, y or z travels. The table shows them as XVar, YVar and ZVar.

A run that is over its algorithm's size limit has the status TooLarge and NaN measures, and the other runs go on.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-PipmStability</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LinearProgram, Result">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cg</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Precondition</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Qr</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Textbook</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WarmStart</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Result</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.Result</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoPresolve</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoScaling</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The algorithms to run, by name: Basic, Precondition, Qr, Precondition+Qr, Cg, Cg+Precondition, Cg+Qr or Cg+Precondition+Qr. For programs the default is all eight.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cg</maml:name>
        <maml:description>
          <maml:para>Solves the normal equations by conjugate gradients. With -Qr, the factor R preconditions them; that is the recommended pair when stability matters. Alone they are unpreconditioned, and slow on hard programs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="LinearProgram, Result">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Programs to solve, or results whose solves to repeat. A solve parameter that you give replaces the result's own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxIterations</maml:name>
        <maml:description>
          <maml:para>The most iterations that a solve may take.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoPresolve</maml:name>
        <maml:description>
          <maml:para>Keeps every row and column of the program.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoScaling</maml:name>
        <maml:description>
          <maml:para>Keeps the program's own units.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Precondition</maml:name>
        <maml:description>
          <maml:para>Multiplies the normal equations by the inverse of AA'. Together with a factorization this is dense work, so a program with too many rows is refused.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Qr</maml:name>
        <maml:description>
          <maml:para>Takes the factor from a QR factorization of DA', so that the normal equations are never formed. The factor's condition number is the square root of theirs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Textbook</maml:name>
        <maml:description>
          <maml:para>Uses plain path following from x = z = 1, with no presolve, scaling or self-dual embedding. It is meant for stability studies, and cannot be combined with -WarmStart.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads that a solve may use. It changes the time, not the answer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeLimit</maml:name>
        <maml:description>
          <maml:para>The most seconds that each run may take.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The largest relative residual and gap of an optimal answer: above 0 and below 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WarmStart</maml:name>
        <maml:description>
          <maml:para>An earlier result to start from. Variables and constraints are matched by name, so the program may have gained, lost or reordered some. A start that turns out badly is dropped for a cold one. $null means a cold start.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.Result</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.Result</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Programs or results.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.StabilityRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Algorithm, Cg, Precondition, Qr, Status, Objective, Iterations, Seconds, Condition, ConditionIsEstimate, XVariability, YVariability and ZVariability.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Compare all eight ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability -Textbook</dev:code>
        <dev:remarks>
          <maml:para>Textbook mode leaves out the safeguards that would hide the differences.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look into a solve that you already have ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$result = Import-LinearProgram bakery.mps | Invoke-InteriorPoint -Cg -Qr
$result | Measure-PipmStability | Format-List</dev:code>
        <dev:remarks>
          <maml:para>An ordinary solve takes no measures, so it is run again.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmEffect</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmRank</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PipmReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmIteration</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-LinearProgram</command:name>
      <maml:description>
        <maml:para>Makes a program from text or from a matrix.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>LinearProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Text follows the CPLEX LP format, and an error points at its place. In the matrix form the variables are named x1, x2 and so on, and the constraints r1, r2 and so on.

Variables lie between 0 and infinity unless bounds say otherwise. That holds for the members of a cone too, so free the tail of a cone where it may be negative.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Minimize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SubjectTo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bounds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RotatedCone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SubjectTo</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bounds</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RotatedCone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cost</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Matrix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[][]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[][]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Rhs</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Relation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LowerBound</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>UpperBound</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sense</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RotatedCone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bounds</maml:name>
        <maml:description>
          <maml:para>The bounds, such as 'x free' or '1 &lt;= y &lt;= 5'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cone</maml:name>
        <maml:description>
          <maml:para>Second-order cones, in which the first member is at least the Euclidean length of the rest. A list of names is one cone, and a list of lists is several. A name is a variable, or else a constraint, which stands for its left side.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cost</maml:name>
        <maml:description>
          <maml:para>The cost of each variable.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LowerBound</maml:name>
        <maml:description>
          <maml:para>One lower bound for all variables, or one each. '-inf' is no bound.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Matrix</maml:name>
        <maml:description>
          <maml:para>The rows: a list of lists, a two-dimensional array, or one flat list that is read row by row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[][]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[][]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximize</maml:name>
        <maml:description>
          <maml:para>The objective to maximise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Minimize</maml:name>
        <maml:description>
          <maml:para>The objective to minimise, such as '3 x + 2 y'.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The program's name, which results carry as their Problem.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Relation</maml:name>
        <maml:description>
          <maml:para>Eq, Le or Ge, also spelt '=', '&lt;=' and '&gt;='. Give one for all rows, or one each.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Rhs</maml:name>
        <maml:description>
          <maml:para>The right-hand side of each row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RotatedCone</maml:name>
        <maml:description>
          <maml:para>Rotated cones, in which the first two members are nonnegative and twice their product is at least the sum of the squares of the rest. They are given as for -Cone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sense</maml:name>
        <maml:description>
          <maml:para>Whether to Minimize or Maximize the cost.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SubjectTo</maml:name>
        <maml:description>
          <maml:para>The constraints, one a string or a line, such as 'labour: x + y &lt;= 4' or '2 &lt;= x - y &lt;= 5'. Those with no label are named r1, r2 and so on by position.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>UpperBound</maml:name>
        <maml:description>
          <maml:para>One upper bound for all variables, or one each. 'inf' is no bound.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The program.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Write a model at the prompt ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Maximize '3 x + 4 y' -SubjectTo 'labour: x + y &lt;= 4', 'steel: x + 3 y &lt;= 6' |
    Invoke-InteriorPoint | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>The labels name the constraints, for later edits and for their duals.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Give the same model as a matrix ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Cost 3, 4 -Matrix (1, 1), (1, 3) -Relation Le -Rhs 4, 6 -Sense Maximize |
    Invoke-InteriorPoint</dev:code>
        <dev:remarks>
          <maml:para>One relation stands for all rows.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Find the point of a line that is nearest to the origin ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Minimize 't' -SubjectTo '3 x - 4 y = 25' -Bounds 'x free', 'y free' -Cone t, x, y |
    Invoke-InteriorPoint | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>The cone keeps t at or above the length of (x, y), which is 5 at the optimum.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Edit-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-PipmSolution</command:name>
      <maml:description>
        <maml:para>Checks the proof of each result afresh.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>PipmSolution</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits $true for a result that is Optimal, Infeasible or Unbounded and whose proof holds, and $false for any other. The check uses compensated sums on the program's own data, and none of the solver's code.

A proved Infeasible is $true as well, so a script that acts on a plan must test Status too.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-PipmSolution</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Result</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Result[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.Result[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Detailed</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Detailed</maml:name>
        <maml:description>
          <maml:para>Emits the figures behind each answer in place of $true or $false.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>Another program to check against, matched by name. A constraint that the result does not know gets a dual of zero. A variable that it does not know has no value, so only a proof of infeasibility can then hold.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>The results to check.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.Result[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.Result[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The tolerance of the check. By default it is the one with which each result was solved.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.Result</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results, also from Import-Clixml, a job or another machine.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether the proof holds.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.VerdictRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Detailed: Problem, Status, Valid, PrimalResidual, DualResidual, Gap, and in WorstName the constraint or variable that is nearest to failing or farthest past it. A figure that the status does not have is NaN.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para />
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Gate a plan ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$result = Import-LinearProgram bakery.mps | Invoke-InteriorPoint
$result.Status -eq 'Optimal' -and ($result | Test-PipmSolution)</dev:code>
        <dev:remarks>
          <maml:para>This is true only for a proved optimum.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Check an old plan against new data ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$today = $bakery | Edit-LinearProgram -Rhs @{ oven = 20 }
$bakery | Invoke-InteriorPoint | Test-PipmSolution -LinearProgram $today -Detailed</dev:code>
        <dev:remarks>
          <maml:para>WorstName names the limit that the old plan breaks.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmConstraint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>

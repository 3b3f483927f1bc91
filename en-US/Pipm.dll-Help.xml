<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Add-PipmConstraint</command:name>
      <maml:description>
        <maml:para>Adds a constraint to a program, or one for each row of a table.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>PipmConstraint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a new program, and leaves the original as it is. With -From, the rule is written out once for each row, and the constraints form a family, named as in capacity[north].

A rule is a relation or a range. It has numbers, cells and variables, with +, -, *, parentheses, ^2, and division by numbers and cells. A word is a variable or a column, and a word that is both is an error. Braces hold any header, as in `{Unit Cost}`. After a dot, as in `.Hours * make[*]`, it is each member's own key or cell.

In the brackets of a variable, a column stands for this row's cell, text in single quotes is a fixed key, and a star sums over that key. `Week-1` is the week before: by number or ISO date when all the key's values are such, else by first appearance. Past either end there is no term. `Week-Lead` steps by a cell, and `Day-4..Day` sums over five steps. A condition after the last key, as in `make[*,Week where .Line = Line]`, keeps only some members.

A blank end of a range is open, and any other blank is an error. A likely slip gets a warning, such as a sum with no member, a member whose key is in no row of -From, or months out of order. Each warning gives an id for -Expect.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-PipmConstraint</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Rule</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Key</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Where</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expect</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">CrossedBounds</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptySum</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptyTable</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">HiddenColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeyOrder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeySpelling</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LeftOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LongStep</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LostLetter</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NoPartner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberFormat</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberJoin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SharedColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TotalRow</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnmatchedKey</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnusedTable</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>With</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MissingAsZero</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cyclic</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>If</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Soft</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Penalty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cyclic</maml:name>
        <maml:description>
          <maml:para>The keys along which steps wrap round, so that the day before the first is the last.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Expect</maml:name>
        <maml:description>
          <maml:para>The kinds of slip that are meant, by the ids that their warnings give. Each silences that kind alone. With EmptyTable, a table without rows is no error, and adds an empty family.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">CrossedBounds</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EmptySum</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EmptyTable</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">HiddenColumn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">KeyOrder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">KeySpelling</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LeftOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LongStep</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LostLetter</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NoPartner</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NumberFormat</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NumberJoin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SharedColumn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TotalRow</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnmatchedKey</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnusedTable</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The table: rows as objects or dictionaries, such as Import-Csv gives. Wholly empty rows are skipped. Several tables, as in `$products, $weeks`, are joined on the columns that they share, and give every pair of rows where they share none. `@{ Week = 1..13 }` is a table of one column, without repeats, and a dictionary's GetEnumerator() gives rows of Key and Value.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>If</maml:name>
        <maml:description>
          <maml:para>A binary variable and its value, such as `'open[Depot] = 0'`. The rule, which must be linear, then holds only when the variable has that value. It needs no big M and no bounds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Key</maml:name>
        <maml:description>
          <maml:para>The columns of -From that tell its rows apart. Column names and keys match whatever their letter case and outer spaces. A blank or repeated key is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to add to.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MissingAsZero</maml:name>
        <maml:description>
          <maml:para>Counts as 0 a coefficient that -With lacks, and an absent member that the rule names without a star. Both are errors otherwise.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The family's name. Without -From, the name of the one new constraint.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Penalty</maml:name>
        <maml:description>
          <maml:para>Lets the rule be missed as -Soft does, at this cost for each unit: a column's name, a number or an expression of cells. It is not negative, and worsens the costs in either sense.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Rule</maml:name>
        <maml:description>
          <maml:para>A relation or a range, such as `'ship[Depot,*] &lt;= Capacity'`. With squares or products of variables it must be convex, or a cone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Soft</maml:name>
        <maml:description>
          <maml:para>Lets the rule be missed. The variables of the family name_short hold the misses below a lower limit, and those of name_over the misses above an upper one. They cost nothing, so minimise them with Add-PipmObjective. Misses that nothing charges get a warning at the solve.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Where</maml:name>
        <maml:description>
          <maml:para>Keeps the rows of -From for which a condition holds, such as `'From &lt;&gt; To'`. A condition has =, &lt;&gt;, &lt;, &lt;=, &gt;, &gt;=, and, or, not, arithmetic, and text in either kind of quotes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>With</maml:name>
        <maml:description>
          <maml:para>A table of coefficients, or a list of such tables. A column that -From lacks is taken from the one table that has it, joined on that table's columns that are named as the variable's keys, or else as the constraint's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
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
        <maml:title>--------- Example 1: Limit what leaves each depot, and meet each demand ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$lanes = Import-Csv supply-network/lanes.csv
New-LinearProgram -Sense Minimize |
    Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost Cost |
    Add-PipmConstraint capacity 'ship[Depot,*] &lt;= Capacity' -From (Import-Csv supply-network/depots.csv) -Key Depot |
    Add-PipmConstraint demand 'ship[*,Store] &gt;= Demand' -From (Import-Csv supply-network/stores.csv) -Key Store |
    Get-PipmConstraint</dev:code>
        <dev:remarks>
          <maml:para>Each row shows the terms that the rule became.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Take coefficients from another table ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$foods, $nutrients, $content = 'foods', 'nutrients', 'content' | ForEach-Object { , (Import-Csv "diet/$_.csv") }
New-LinearProgram -Sense Minimize |
    Add-PipmVariable buy -From $foods -Key Food -Cost Price |
    Add-PipmConstraint need 'Minimum &lt;= Amount * buy[*] &lt;= Maximum' -From $nutrients -Key Nutrient -With $content |
    Invoke-InteriorPoint | Get-PipmVariable -NonZero</dev:code>
        <dev:remarks>
          <maml:para>Amount is looked up by Food, which is the key of buy, and by Nutrient, which is the key of need.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Carry stock from week to week ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$demand = Import-Csv production/demand.csv
$rule = 'make[Product,Week] + stock[Product,Week-1] - stock[Product,Week] = Demand'
New-LinearProgram -Sense Minimize |
    Add-PipmVariable make -From $demand -Key Product, Week -Cost MakeCost |
    Add-PipmVariable stock -From $demand -Key Product, Week -Cost HoldCost |
    Add-PipmConstraint balance $rule -From $demand -Key Product, Week | Get-PipmConstraint 'balance[fork,*]'</dev:code>
        <dev:remarks>
          <maml:para>The first week has no stock from before.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Sum by an attribute, and let a limit be missed ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$products, $lines = 'products', 'lines' | ForEach-Object { , (Import-Csv "joinery/$_.csv") }
New-LinearProgram -Sense Maximize |
    Add-PipmVariable make -From $products -Key Product -Cost Price -UpperBound 40 |
    Add-PipmConstraint hours '.Hours * make[* where .Line = Line] &lt;= Capacity' -From $lines -Key Line -Penalty 42.5 |
    Invoke-InteriorPoint | Get-PipmVariable make, hours_over</dev:code>
        <dev:remarks>
          <maml:para>Each line counts the hours of its own products, and an hour beyond its capacity costs 42.5.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Five-day shifts in a week that wraps round ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$days = @{ Day = 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun' }
New-LinearProgram -Sense Minimize |
    Add-PipmVariable start -From $days -Key Day -Cost 1 |
    Add-PipmConstraint staff 'start[Day-4..Day] &gt;= 3' -From $days -Key Day -Cyclic Day -Where "Day &lt;&gt; 'Sun'" |
    Get-PipmConstraint</dev:code>
        <dev:remarks>
          <maml:para>Monday has those who started from Thursday on. Sunday has no constraint.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Nothing leaves a depot that is shut ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$lanes, $depots = 'lanes', 'depots' | ForEach-Object { , (Import-Csv "supply-network/$_.csv") }
New-LinearProgram -Sense Minimize |
    Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost Cost |
    Add-PipmVariable open -From $depots -Key Depot -Cost 500 -Binary |
    Add-PipmConstraint shut 'ship[Depot,*] &lt;= 0' -From $depots -Key Depot -If 'open[Depot] = 0' |
    Add-PipmConstraint river 'ship[Depot,*] &gt;= 100' -From $depots[1] -Key Depot -Soft -Expect LeftOut</dev:code>
        <dev:remarks>
          <maml:para>The last rule is about one depot, and says that the others are left out on purpose.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Add-PipmVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Add-PipmObjective</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Edit-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmConstraint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Add-PipmObjective</command:name>
      <maml:description>
        <maml:para>Adds an objective to a program, to be met after its earlier objectives and before its costs.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>PipmObjective</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a new program, and leaves the original as it is. With -From, the terms are summed over the rows.

Objectives are met in the order in which they were added, and the program's costs, if it has any, come last. A later one never worsens an earlier one, beyond that one's -AllowedGap. One objective and no costs is an ordinary program.

The square of a sum is not multiplied out, which would cost a fit half its digits. Each such sum gets a free variable in the family name_sum, and an equation of the same name that defines it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-PipmObjective</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Minimize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Key</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Where</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expect</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">CrossedBounds</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptySum</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptyTable</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">HiddenColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeyOrder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeySpelling</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LeftOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LongStep</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LostLetter</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NoPartner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberFormat</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberJoin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SharedColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TotalRow</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnmatchedKey</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnusedTable</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>With</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MissingAsZero</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cyclic</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowedGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-PipmObjective</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Key</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Where</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expect</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">CrossedBounds</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptySum</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptyTable</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">HiddenColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeyOrder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeySpelling</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LeftOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LongStep</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LostLetter</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NoPartner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberFormat</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberJoin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SharedColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TotalRow</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnmatchedKey</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnusedTable</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>With</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MissingAsZero</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cyclic</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowedGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowedGap</maml:name>
        <maml:description>
          <maml:para>The share of this objective's optimum that later objectives may give up, such as 0.01. It is 0 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Convexify</maml:name>
        <maml:description>
          <maml:para>Adds the least multiple of the identity that makes the objective convex, and warns how much that was. It is for a covariance matrix that was rounded.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cyclic</maml:name>
        <maml:description>
          <maml:para>The keys along which steps wrap round, so that the day before the first is the last.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Expect</maml:name>
        <maml:description>
          <maml:para>The kinds of slip that are meant, by the ids that their warnings give. Each silences that kind alone. With EmptyTable, a table without rows is no error, and adds an empty family.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">CrossedBounds</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EmptySum</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EmptyTable</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">HiddenColumn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">KeyOrder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">KeySpelling</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LeftOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LongStep</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LostLetter</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NoPartner</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NumberFormat</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NumberJoin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SharedColumn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TotalRow</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnmatchedKey</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnusedTable</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The table: rows as objects or dictionaries, such as Import-Csv gives. Wholly empty rows are skipped. Several tables, as in `$products, $weeks`, are joined on the columns that they share, and give every pair of rows where they share none. `@{ Week = 1..13 }` is a table of one column, without repeats, and a dictionary's GetEnumerator() gives rows of Key and Value.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Key</maml:name>
        <maml:description>
          <maml:para>The columns of -From that tell its rows apart. They are optional: a repeated key is then an error, and -With is joined on them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to add to.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximize</maml:name>
        <maml:description>
          <maml:para>The terms to make greatest, written as for -Minimize. With squares or products of variables they must be concave.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Minimize</maml:name>
        <maml:description>
          <maml:para>The terms to make least, written as a side of a rule of Add-PipmConstraint. With squares or products of variables they must be convex.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MissingAsZero</maml:name>
        <maml:description>
          <maml:para>Counts as 0 a coefficient that -With lacks, and an absent member that the rule names without a star. Both are errors otherwise.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The objective's name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Where</maml:name>
        <maml:description>
          <maml:para>Keeps the rows of -From for which a condition holds, such as `'From &lt;&gt; To'`. A condition has =, &lt;&gt;, &lt;, &lt;=, &gt;, &gt;=, and, or, not, arithmetic, and text in either kind of quotes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>With</maml:name>
        <maml:description>
          <maml:para>A table of coefficients, or a list of such tables. A column that -From lacks is taken from the one table that has it, joined on that table's columns that are named as the variable's keys, or else as -Key or, without it, as columns of -From.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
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
        <maml:title>--------- Example 1: Serve first, and save second ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$lanes, $depots, $stores = 'lanes', 'depots', 'stores' | ForEach-Object { , (Import-Csv "supply-network/$_.csv") }
New-LinearProgram -Sense Minimize |
    Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost Cost |
    Add-PipmConstraint capacity 'ship[Depot,*] &lt;= Capacity / 2' -From $depots -Key Depot |
    Add-PipmConstraint demand 'ship[*,Store] &gt;= Demand' -From $stores -Key Store -Soft |
    Add-PipmObjective service -Minimize 'demand_short[*]' -AllowedGap 0.01 |
    Invoke-InteriorPoint</dev:code>
        <dev:remarks>
          <maml:para>Of the plans that miss at most 1% more demand than they must, this is the cheapest.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Fit a line to measurements ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Sense Minimize | Add-PipmVariable base | Add-PipmVariable perTonne |
    Add-PipmObjective fit -Minimize '(Energy - base - Tonnes * perTonne)^2' -From (Import-Csv fit/days.csv) -Key Day -Where 'Starts &lt; 4' |
    Invoke-InteriorPoint | Get-PipmVariable base, perTonne</dev:code>
        <dev:remarks>
          <maml:para>The squares are summed over the days with fewer than four starts.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Coefficients from a table, and changes around a cycle ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$products = Import-Csv joinery/products.csv
New-LinearProgram -Sense Maximize |
    Add-PipmVariable make -From $products, @{ Week = 1..3 } -Key Product, Week -UpperBound 'Week * 10' |
    Add-PipmObjective rush -Maximize 'Bonus * make[*,*]' -With @{ Product = 'chair'; Bonus = 5 } -MissingAsZero |
    Add-PipmObjective calm -Minimize '(make[*,Week] - make[*,Week-1])^2' -From @{ Week = 1..3 } -Cyclic Week |
    Add-PipmObjective extra -Maximize 'Bonus * make[Product,*]' -From @() -Expect EmptyTable</dev:code>
        <dev:remarks>
          <maml:para>Only chairs earn a bonus. Then the weeks are kept level, and the last objective has no terms today.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: A covariance matrix that was rounded ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$pairs = 'A,B,Covariance', 'x,x,1', 'y,y,1', 'x,y,1.004', 'y,x,1.004' | ConvertFrom-Csv
New-LinearProgram -Sense Minimize | Add-PipmVariable hold -From @{ Asset = 'x', 'y' } -Key Asset |
    Add-PipmObjective risk -Minimize 'Covariance * hold[A] * hold[B]' -From $pairs -Convexify</dev:code>
        <dev:remarks>
          <maml:para>The warning says how much was added to make it convex.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Add-PipmVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Add-PipmConstraint</maml:linkText>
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
      <command:name>Add-PipmVariable</command:name>
      <maml:description>
        <maml:para>Adds a variable to a program, or one for each row of a table.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>PipmVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a new program, and leaves the original as it is. With -From, the variables form a family, and each is named by its keys, as in ship[north,New York]. A key that holds a comma, a square bracket, a single quote, a star or a question mark stands in single quotes, with its own quotes doubled.

A cell is data, never syntax, so a key may be any text. A cell that is no number, where one is needed, is an error that gives its row and column. A decimal comma is read where it has one meaning.

Each variable remembers the cells of its row, which a rule reads after a dot, as in `.Hours * make[*]`. All columns and rows of -From are kept with the program and its results, also in their stored form. Drop any that are private before you share a file from Export-Clixml.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-PipmVariable</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Key</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Where</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expect</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">CrossedBounds</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptySum</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EmptyTable</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">HiddenColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeyOrder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">KeySpelling</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LeftOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LongStep</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LostLetter</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NoPartner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberFormat</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NumberJoin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SharedColumn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">TotalRow</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnmatchedKey</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnusedTable</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cost</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SquareCost</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LowerBound</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>UpperBound</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Initial</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Binary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumLot</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Binary</maml:name>
        <maml:description>
          <maml:para>Each variable must be 0 or 1. Bounds may narrow that, and never widen it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cost</maml:name>
        <maml:description>
          <maml:para>The cost: a column's name, a number, or an expression of cells such as `'Hours * 42.5'` or `'-Price'`. It is 0 by default, and a blank cell is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Expect</maml:name>
        <maml:description>
          <maml:para>The kinds of slip that are meant, by the ids that their warnings give. Each silences that kind alone. With EmptyTable, a table without rows is no error, and adds an empty family.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">CrossedBounds</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EmptySum</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EmptyTable</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">HiddenColumn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">KeyOrder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">KeySpelling</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LeftOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LongStep</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LostLetter</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NoPartner</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NumberFormat</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NumberJoin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SharedColumn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">TotalRow</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnmatchedKey</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnusedTable</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The table: rows as objects or dictionaries, such as Import-Csv gives. Wholly empty rows are skipped. Several tables, as in `$products, $weeks`, are joined on the columns that they share, and give every pair of rows where they share none. `@{ Week = 1..13 }` is a table of one column, without repeats, and a dictionary's GetEnumerator() gives rows of Key and Value.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Initial</maml:name>
        <maml:description>
          <maml:para>The value of the one step before the first, such as the opening stock that `stock[Product,Week-1]` stands for in the first week. It is given as a bound is, and read from the first member along that key.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Integer</maml:name>
        <maml:description>
          <maml:para>Each variable must be a whole number.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Key</maml:name>
        <maml:description>
          <maml:para>The columns of -From that tell its rows apart. Column names and keys match whatever their letter case and outer spaces. A blank or repeated key is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to add to.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LowerBound</maml:name>
        <maml:description>
          <maml:para>The lower bound, given as -Cost is. It is 0 by default and where its cells are blank. '-inf' is no bound.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumLot</maml:name>
        <maml:description>
          <maml:para>Each variable is 0, or at least this. It is given as a bound is, and a blank cell asks for no lot.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The family's name, of letters, digits and underscores. Without -From, the name of the one new variable.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SquareCost</maml:name>
        <maml:description>
          <maml:para>The factor of the variable's square in the objective, given as -Cost is. It cannot be negative when minimising, nor positive when maximising.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>UpperBound</maml:name>
        <maml:description>
          <maml:para>The upper bound, given as -Cost is. There is none by default and where its cells are blank.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Where</maml:name>
        <maml:description>
          <maml:para>Keeps the rows of -From for which a condition holds, such as `'From &lt;&gt; To'`. A condition has =, &lt;&gt;, &lt;, &lt;=, &gt;, &gt;=, and, or, not, arithmetic, and text in either kind of quotes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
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
        <maml:title>--------- Example 1: A variable for each lane ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$lanes = Import-Csv supply-network/lanes.csv
New-LinearProgram -Sense Minimize |
    Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost Cost -UpperBound 200 | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>The cost comes from a column, and the upper bound is one number for all.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A single variable with a square in its cost ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Sense Minimize | Add-PipmVariable x -Cost -6 -SquareCost 1 -LowerBound '-inf' |
    Invoke-InteriorPoint | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>The objective is least at 3.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Whole numbers, choices and lots ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$depots = Import-Csv supply-network/depots.csv
New-LinearProgram -Sense Minimize |
    Add-PipmVariable open -From $depots -Key Depot -Binary |
    Add-PipmVariable vans -From $depots -Key Depot -Integer |
    Add-PipmVariable order -From $depots -Key Depot -MinimumLot 50 -UpperBound Capacity</dev:code>
        <dev:remarks>
          <maml:para>A depot is open or shut, has a whole number of vans, and orders nothing or at least 50.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Every product in every week, with an opening stock ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$products = Import-Csv joinery/products.csv
New-LinearProgram -Sense Minimize |
    Add-PipmVariable stock -From $products, @{ Week = 1..3 } -Key Product, Week -Cost 'Price / 200' -Initial Opening |
    Add-PipmConstraint keep 'stock[Product,Week] &gt;= stock[Product,Week-1]' -From $products, @{ Week = 1..3 } -Key Product, Week |
    Get-PipmConstraint 'keep[stool,*]'</dev:code>
        <dev:remarks>
          <maml:para>The two tables share no column, so each product is paired with each week. In week 1 the stock before is the number in Opening.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Some of the rows, or none ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$depots = (Import-Csv supply-network/depots.csv).Depot
New-LinearProgram -Sense Minimize |
    Add-PipmVariable move -From @{ From = $depots }, @{ To = $depots } -Key From, To -Where 'From &lt;&gt; To' |
    Add-PipmVariable repair -From @() -Key Depot -Expect EmptyTable | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>There is a move between any two depots. Nothing needs repair today, so that family is empty.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Add-PipmConstraint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Add-PipmObjective</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Compare-LinearProgram</command:name>
      <maml:description>
        <maml:para>Shows what changed between two programs.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>LinearProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a row for each difference, however small. Variables and constraints are matched by name; their order and the programs' own names do not count. Programs that agree give no row.

Kind says what the row is about. For Objective, the Property is Sense or Constant. For Variable, it is Cost, LowerBound or UpperBound. For Constraint, it is LowerBound or UpperBound. For Coefficient, Name is the constraint and Property the variable. For Quadratic, Name is the objective or constraint, and Property a term such as x^2 or x*y. For Cone, Name is the head, and Before and After list the members.

A variable or constraint that was added or removed has a row with the Property Exists, and one for each of its numbers that is not the default, with $null on the side that lacks it.

It also shows changes of IsInteger, MinimumLot, the If of a constraint, ordered sets and ranked objectives.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Before</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="LinearProgram">
          <maml:name>After</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="LinearProgram">
        <maml:name>After</maml:name>
        <maml:description>
          <maml:para>The later program.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Before</maml:name>
        <maml:description>
          <maml:para>The earlier program.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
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
          <maml:name>Pipm.ProgramChange</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, Name, Property, Before and After.</maml:para>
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
        <maml:title>--------- Example 1: See what an edit did ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$today = $bakery | Edit-LinearProgram -Rhs @{ oven = 20 } -RemoveConstraint loaves
Compare-LinearProgram $bakery $today</dev:code>
        <dev:remarks>
          <maml:para>One limit has changed, and one constraint is gone.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See what a repair moved ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$order = Import-LinearProgram bakery.mps | Edit-LinearProgram -Rhs @{ loaves = 420 }
$order | Repair-LinearProgram -Relax loaves | Compare-LinearProgram $order</dev:code>
        <dev:remarks>
          <maml:para>After is the largest order that can be met.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-PipmSolution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Edit-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Repair-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Compare-PipmSolution</command:name>
      <maml:description>
        <maml:para>Shows what changed between two plans.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>PipmSolution</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a row for each variable whose value differs, largest change first. Plans that agree give no row.

A plan is a result, a dictionary of names and values, or rows with Name and Value, also as Import-Csv returns them. Variables are matched by name. One that is on one side only has $null on the other, which counts as 0 in Change. A variable that a result lacks is always listed; one that a dictionary or rows leave out, only when it is not 0 on the other side.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-PipmSolution</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Before</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="Result">
          <maml:name>After</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="Result">
        <maml:name>After</maml:name>
        <maml:description>
          <maml:para>The later plan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Before</maml:name>
        <maml:description>
          <maml:para>The earlier plan.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The largest change that does not count, in the variables' own units. By default only the noise of solving is left out: 1e-9 of the value, and 1e-7, or less when all values are below 1.</maml:para>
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
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results or dictionaries, each a plan of its own, or rows with Name and Value, which together are one plan.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.PlanChange</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, Before, After and Change. When either plan is a result, a member of a family has its keys as further properties.</maml:para>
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
        <maml:title>--------- Example 1: See what a shorter day changes ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$before = $bakery | Invoke-InteriorPoint -Vertex
$after = $bakery | Edit-LinearProgram -Rhs @{ oven = 20 } | Invoke-InteriorPoint -Vertex -Near $before
Compare-PipmSolution $before $after</dev:code>
        <dev:remarks>
          <maml:para>With -Near, no change comes from a mere tie between plans.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Compare with the plan that was sent out ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$bakery | Invoke-InteriorPoint | Get-PipmVariable -NonZero | Export-Csv sent.csv
$bakery | Edit-LinearProgram -Rhs @{ oven = 20 } | Invoke-InteriorPoint | Compare-PipmSolution (Import-Csv sent.csv) -Tolerance 0.5</dev:code>
        <dev:remarks>
          <maml:para>Changes of half a unit or less are left out.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-InteriorPoint</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-PipmPlan</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-RobustProgram</command:name>
      <maml:description>
        <maml:para>Makes a program whose plans withstand errors in the data.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>RobustProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits for each program a copy in which every inequality keeps enough in reserve for the worst errors that you allow. By default all its numbers may be at their worst at once (Soyster); -Budget and -Ellipsoid ask for less, and so cost less. Each row, and each side of a range, is protected on its own. With -Target Cost, the objective is that of the worst case.

Equations, cones, quadratic terms and the bounds of variables are taken as certain. A warning counts the equations, and another says so when no number is uncertain at all.

The program's variables and constraints keep their names. A constraint's activity then includes its reserve, and its dual is the price of its limit in the protected program. Helpers are in families whose names begin with robust_, and the lower side of a range is in robust_side. Only -Ellipsoid makes cones.

Whole numbers, lots, conditions and ordered sets are kept.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-RobustProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Uncertainty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Budget</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ellipsoid</maml:name>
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
          <maml:name>Constraint</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Budget</maml:name>
        <maml:description>
          <maml:para>At most this many of a row's numbers are at their worst at once (Bertsimas and Sim). It may be fractional: with 1.5, one number moves all the way and another half of it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Constraint</maml:name>
        <maml:description>
          <maml:para>The constraints whose numbers are uncertain: names, families or wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ellipsoid</maml:name>
        <maml:description>
          <maml:para>The errors of a row, each over -Uncertainty times its number, lie in the ball of this radius (after Ben-Tal and Nemirovski). With a radius above 1, a lone number may therefore move by more than -Uncertainty. It cannot be combined with -Budget.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to protect.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Target</maml:name>
        <maml:description>
          <maml:para>Which numbers are uncertain; any of Matrix, the coefficients of inequalities other than 1 and -1; Rhs, the limits of inequalities; and Cost, the costs. An uncertain limit counts towards -Budget and -Ellipsoid.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Uncertainty</maml:name>
        <maml:description>
          <maml:para>The share of its size by which each uncertain number may move: 0.02 is 2%.</maml:para>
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
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The robust program, under the same name.</maml:para>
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
        <maml:title>--------- Example 1: See what safety costs ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$bakery, ($bakery | ConvertTo-RobustProgram -Uncertainty 0.05) | Invoke-InteriorPoint</dev:code>
        <dev:remarks>
          <maml:para>The second plan holds even if every product needs 5% more of everything.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Allow for two bad numbers in a row ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$plan = $bakery | ConvertTo-RobustProgram -Uncertainty 0.05 -Budget 2 -Target Matrix, Rhs -Constraint oven | Invoke-InteriorPoint
Test-PipmPlan $bakery $plan -Uncertainty 0.05 -Budget 2 -Target Matrix, Rhs -Constraint oven</dev:code>
        <dev:remarks>
          <maml:para>Any two of the baking times and the oven's hours may be 5% off. Test-PipmPlan takes the same choices.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-PipmPlan</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-PipmSensitivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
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
      <maml:para>The original stays as it is. Removals apply first, then additions, then values. Names are case-sensitive but for the keys of a family's member, and an unknown name is an error that suggests the nearest one.

In the maps and removals, a family's name or a wildcard stands for all that it matches, after an exact match. One that matches nothing is an error. Where two keys of a map overlap, the narrower wins, and a clash that this does not settle is an error.

Each map may be any dictionary. A hashtable literal ignores case, so use a case-sensitive dictionary to change both x and X at once.

A value in a map may be a script block, which gets the old number in `$_`. In -Minimize and -Maximize, a family or a wildcard stands for the sum of its variables. Those two and -Cost change the costs, and leave ranked objectives before them, but for one objective with no costs, which is an ordinary program.</maml:para>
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
          <maml:name>AddVariable</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Minimize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximize</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Binary</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
        <maml:name>AddVariable</maml:name>
        <maml:description>
          <maml:para>The names of new variables. Each has cost 0 and lies between 0 and infinity, unless the maps say otherwise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Binary</maml:name>
        <maml:description>
          <maml:para>The variables that must be 0 or 1. Bounds that are tighter than that stay. By name, family or wildcard.</maml:para>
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
        <maml:name>Cone</maml:name>
        <maml:description>
          <maml:para>New second-order cones, given as for New-LinearProgram. In the tail, a family or a wildcard stands for all that it matches. A constraint that the program already has stands for its terms, without a constant.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Continuous</maml:name>
        <maml:description>
          <maml:para>The variables that need no longer be whole, so `-Continuous *` gives the relaxation. Their minimum lots go too, and so do the limits
of constraints that depend on them and ordered sets that have no other member; a warning lists those. Beside `-Integer` and `-Binary`,
the narrower name wins.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Convexify</maml:name>
        <maml:description>
          <maml:para>Adds to a quadratic objective that is not convex the least multiple of the identity that makes it so, and warns how much that was.
It is for a covariance matrix that was rounded.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Integer</maml:name>
        <maml:description>
          <maml:para>The variables that must be whole numbers. By name, family or wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
        <maml:name>Maximize</maml:name>
        <maml:description>
          <maml:para>An objective to maximise, as for -Minimize.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Minimize</maml:name>
        <maml:description>
          <maml:para>An objective to minimise, in place of the program's own with its constant and quadratic terms. It may bring new variables.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RemoveConstraint</maml:name>
        <maml:description>
          <maml:para>The constraints to remove. A member of a cone cannot be removed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RemoveVariable</maml:name>
        <maml:description>
          <maml:para>The variables to remove, with all their terms. A member of a cone cannot be removed. In an ordered set, the members on either side of a removed one become neighbours; to keep them apart, fix it at 0 instead.</maml:para>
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
        <maml:name>RotatedCone</maml:name>
        <maml:description>
          <maml:para>New rotated cones, given as for -Cone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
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
      <command:example>
        <maml:title>--------- Example 3: Change a whole family, with one exception ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$lanes = Import-Csv supply-network/lanes.csv
New-LinearProgram -Sense Minimize | Add-PipmVariable ship -From $lanes -Key Depot, Store -Cost Cost |
    Edit-LinearProgram -RemoveVariable 'ship[river,*]' -UpperBound @{ ship = 200; 'ship[north,crag]' = 50 } | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>The lanes from the river are gone, and one of the others has a bound of its own.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Change numbers by a formula ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Edit-LinearProgram -Rhs @{ '*' = { $_ * 0.9 } } | Invoke-InteriorPoint</dev:code>
        <dev:remarks>
          <maml:para>In any map, a script block gets the old number in `$_`. For a range it gets each limit in turn.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Ask for whole numbers, and relax them again ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$whole = Import-LinearProgram bakery.mps | Edit-LinearProgram -Integer *
$whole, ($whole | Edit-LinearProgram -Continuous *) | Select-Object Name, Integers</dev:code>
        <dev:remarks>
          <maml:para>`-Binary` also cuts the bounds to 0 and 1.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Switch a product on or off ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Edit-LinearProgram -AddConstraint 'setup: cake - 20 open &lt;= 0' -Binary open -Cost @{ open = -40 } |
    Invoke-InteriorPoint | Get-PipmVariable cake, open</dev:code>
        <dev:remarks>
          <maml:para>A variable that the edit adds can be made binary in the same edit.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: Seek the least risk, from a covariance that was rounded ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Edit-LinearProgram -Minimize 'bread^2 + 2.001 bread*rye + rye^2' -Convexify -WarningAction Ignore</dev:code>
        <dev:remarks>
          <maml:para>Without -Convexify the objective would be refused as not convex.</maml:para>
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
      <maml:para>The extension picks the format: .mps or .qps for free MPS, .lp or .cbf. A further .gz compresses the file. The file is written whole or not at all, so a failure leaves the old one as it was, and a success keeps its owner and rights. A pipe, a device or a file with several hard links is written in place, once the whole text is ready.

A name that some other solver refuses or misreads is changed, so in LP ship[north,ashby] becomes ship(north,ashby). Comments at the end of the file hold the old names, and Import-LinearProgram reads them back.

MPS and LP hold integer variables, indicators, special ordered sets, minimum lots and several linear objectives. In LP, cones are written as quadratic rows. A program that the format cannot hold, such as quadratic terms or indicators in CBF, is refused.

Clp and Cbc ignore the sense in an MPS file and minimise, and GLPK refuses it. Give them a program that maximises as LP.</maml:para>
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
          <maml:para>The file to write, without wildcards. For several programs, give a script block that makes a path from $_.</maml:para>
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
      <maml:para>Gathers all its input and writes one file, with a panel for each problem. Histories are drawn on a logarithmic axis, with a line for each algorithm. In a sparsity pattern a quadratic constraint has an entry for each of its variables, and a quadratic objective has a panel of its own.</maml:para>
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
      <command:syntaxItem>
        <maml:name>Export-PipmPlot</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file to write, named exactly, whatever brackets or backticks the name holds.</maml:para>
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
          <maml:para>The SVG file to write. It is written whole or not at all. An extension other than .svg gets a warning.</maml:para>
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
      <command:example>
        <maml:title>--------- Example 3: Watch a search for whole numbers close ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Maximize '5 x + 4 y' -SubjectTo '6 x + 4 y &lt;= 25', 'x + 2 y &lt;= 6' -Integer x, y |
    Invoke-InteriorPoint | Export-PipmPlot -LiteralPath 'search [1].svg'</dev:code>
        <dev:remarks>
          <maml:para>For a program with whole numbers, Convergence shows the objective of each better plan and the bound at that time.</maml:para>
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
        <maml:para>Writes a result's plan or conflict, or a stability study, as a workbook or an HTML page to send on.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>PipmReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A name that ends in .xlsx gives a workbook, and any other a self-contained page that can be mailed or opened offline.

For a result, both hold the status and each objective, the plan by family, grids for families of two keys, and the binding constraints with their prices and, for a vertex, their ranges. A search for whole numbers also shows its bound, gap and nodes. An infeasible result shows its conflict, and an unbounded one its ray.

The workbook has a sheet for each family, whole, with Name, the keys and Value. Import-PipmTable reads such a sheet back as a plan. Numbers are numbers, and text is never a formula.

The page lists the variables that are in use. A table of over 2,000 rows shows its 2,000 largest and counts the rest, and of several results the first 12 are shown. A long conflict is first summed up by family, and the solver's own figures come last, folded away.

For stability rows, the report opens with the effects that are significant. It calls algorithms tied unless a paired t-test of their ranks over the problems tells them apart. Then come the effects, the ranks, the plots and the runs. The effects are fitted by problem, and in the ranks values within 1% of each other tie.</maml:para>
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
          <maml:name>Before</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>All</maml:name>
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
      <command:syntaxItem>
        <maml:name>Export-PipmReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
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
          <maml:name>Before</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>All</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>All</maml:name>
        <maml:description>
          <maml:para>Shows every row and every result on a page, however many. A workbook always does.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Before</maml:name>
        <maml:description>
          <maml:para>An earlier plan, from which the changes are shown: a result, a dictionary, or rows with Name and Value. A result also gives its objectives.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file to write, named exactly, whatever brackets or backticks the name holds.</maml:para>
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
          <maml:para>The file to write. It is written whole or not at all. An extension other than .xlsx, .html or .htm gets a warning.</maml:para>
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
        <maml:title>--------- Example 1: Report a plan ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint | Export-PipmReport plan.html</dev:code>
        <dev:remarks>
          <maml:para>The page shows the plan and what limits it. Pipe the result itself, not the rows of Get-PipmVariable.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Report a study ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Get-ChildItem *.mps | Import-LinearProgram | Measure-PipmStability -Textbook | Export-PipmReport study.html</dev:code>
        <dev:remarks>
          <maml:para>Rows from Import-Csv work too, but have no history to plot.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Send a workbook with what changed ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$old = $bakery | Invoke-InteriorPoint
$bakery | Edit-LinearProgram -UpperBound @{ bread = 10 } | Invoke-InteriorPoint | Export-PipmReport plan.xlsx -Before $old</dev:code>
        <dev:remarks>
          <maml:para>The sheet Changes lists each variable that differs, largest change first.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Show every row ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint | Export-PipmReport -LiteralPath 'plan [all].html' -All</dev:code>
        <dev:remarks>
          <maml:para>No table is cut short.</maml:para>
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
      <command:name>Get-PipmConflict</command:name>
      <maml:description>
        <maml:para>Lists limits of an infeasible program that cannot all hold, none of which can be spared.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>PipmConflict</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each row is one limit: the Lower or Upper side of a Constraint, or of a Variable's bounds. The listed limits cannot all hold, whatever the rest of the program says, so at least one of them must give. Constraints come first, heaviest first, and then bounds. The limits, each times its Weight, add up to a contradiction.

IsIrreducible is true when it was proved, in rational arithmetic, that without any one of the limits the others can hold. The search prefers few constraints, and takes bounds in exchange, but it does not prove that no conflict is shorter. A program can have several conflicts, so it may still be infeasible when one is mended.

With cones or quadratic constraints, the rows are the smallest conflict found, the cones are taken as given, and IsIrreducible is false. A result that is not Infeasible gets the error NotInfeasible.

With whole numbers, it lists limits that no whole plan keeps. Integrality, lots and ordered sets are taken as given. Each limit costs up to a search, so give a -TimeLimit on a large program.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PipmConflict</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Result</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Result[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.Result[]</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>The infeasible results to explain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.Result[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.Result[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeLimit</maml:name>
        <maml:description>
          <maml:para>The longest that the search may take for each result, in seconds or as a TimeSpan; by default there is no limit. When time runs out, the smallest conflict so far is listed, and IsIrreducible is false unless it had been proved by then.</maml:para>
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
          <maml:name>Pipm.ConflictRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Kind, Name, Side, Limit, Weight and IsIrreducible.</maml:para>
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
        <maml:title>--------- Example 1: See why there is no plan ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Minimize 'x + y' -SubjectTo 'order: x + y &gt;= 12', 'truck: x &lt;= 8', 'store: x + 2 y &lt;= 40' -Bounds 'y &lt;= 3' |
    Invoke-InteriorPoint | Get-PipmConflict</dev:code>
        <dev:remarks>
          <maml:para>The order, the truck and the upper bound of y clash. The store has no part in it.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Name the constraints, within half a minute ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$result = New-LinearProgram -Minimize 'x' -SubjectTo 'stock: x + y &lt;= 10', 'order: x + y &gt;= 12' | Invoke-InteriorPoint
($result | Get-PipmConflict -TimeLimit 30 | Where-Object Kind -EQ Constraint).Name</dev:code>
        <dev:remarks>
          <maml:para>A long conflict often holds many bounds of zero, and its constraints tell the story.</maml:para>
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
        <maml:linkText>Repair-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-PipmConstraint</command:name>
      <maml:description>
        <maml:para>Lists the constraints of results or programs, or those that prove infeasibility.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>PipmConstraint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Activity is the value of a constraint's left side, and Expression is that side as text. Slack is its distance to the nearest limit, and is negative when the constraint is violated. Dual is the change in the objective per unit of right-hand side, for maximising as for minimising.

In an infeasible result, Dual is the constraint's weight in the proof, and Activity and Slack are NaN. For an unsolved program, all three are NaN.

A family's member has its keys as further properties, and rows of several families all carry every key. A key that is called as one of the row's own properties, such as Name, appears as KeyName.

At a vertex, Basis says where the activity stands: Basic, Lower, Upper, Fixed or Zero. Without a vertex it is empty.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PipmConstraint</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Result</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Conflict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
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
          <maml:para>Lists only the constraints that, with the variables' bounds and the cones, prove infeasibility, heaviest first. They are those of the smallest conflict that the work of a few solves finds, and Get-PipmConflict goes on to an irreducible one. A variable with crossed bounds is listed under its own name. A result that is not Infeasible gives a warning and no rows.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The unsolved programs to read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names, families or wildcards to list; all by default. An exact match wins, so x[1] finds x[1]. Failing that, case is ignored and only * and ? are wildcards. A plain name that matches nothing is an error. A result or a program may stand in this position too, with the names after it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>Adds RhsFrom and RhsTo: the values between which the binding limit, or else the nearest one, may lie while this basis stays optimal. An equation's limits move together, and a range's limit stops at its other one. The result must be an optimal vertex, as Invoke-InteriorPoint -Vertex gives.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>The results to read, or unsolved programs.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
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
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Unsolved programs.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.ConstraintRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Name, Activity, Dual, Slack, LowerBound, UpperBound, Basis, Expression and the keys. With -Range, also RhsFrom and RhsTo.</maml:para>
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
      <command:example>
        <maml:title>--------- Example 3: See how far each price holds ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint -Vertex | Get-PipmConstraint -Range</dev:code>
        <dev:remarks>
          <maml:para>While one limit stays between its RhsFrom and RhsTo, each unit of it is worth its Dual.</maml:para>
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
      <maml:para>Emits a row for the start, which is iteration 0, and one for each step. Mu is the mean complementarity, which falls towards zero. The step lengths and the figures of conjugate gradients are those of the step that led to the row.

A search for whole numbers has a row for each better plan, with the bound at that time in DualObjective.</maml:para>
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
      <command:name>Get-PipmObjective</command:name>
      <maml:description>
        <maml:para>Lists the objectives of results or programs, in the order in which they are met.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>PipmObjective</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a row for each objective, with its value under the result's plan. The program's costs come last, under the name that their file gave them, or else as "objective". A result's own Objective is that of the last row. The values are NaN when the result is Infeasible or Unbounded.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PipmObjective</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LinearProgram">
          <maml:name>Result</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="LinearProgram">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>The results to read, or unsolved programs, whose values are NaN.</maml:para>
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
          <maml:para>Results or programs.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.ObjectiveRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Name, Sense and Value.</maml:para>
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
        <maml:title>--------- Example 1: See the one objective of an ordinary program ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint | Get-PipmObjective</dev:code>
        <dev:remarks>
          <maml:para>A program without ranked objectives has one row.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See each of several ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram shifts.lp | Invoke-InteriorPoint | Get-PipmObjective</dev:code>
        <dev:remarks>
          <maml:para>The file asks first for the least shortage, and then for the least pay.</maml:para>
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
        <maml:linkText>Get-PipmVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-PipmVariable</command:name>
      <maml:description>
        <maml:para>Lists the variables of results or programs.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>PipmVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a row for each variable, with its value and reduced cost. The reduced cost is the change in the objective for each unit by which the variable is forced up from its value.

Values are NaN when the program is infeasible or unsolved. With cones or quadratic terms, a variable at zero may show as a tiny number.

A family's member has its keys as further properties, and rows of several families all carry every key. A key that is called as one of the row's own properties, such as Name, appears as KeyName.

At a vertex, Basis is Basic, Lower, Upper, Fixed, or Zero for a free variable that is not basic. Without a vertex it is empty.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PipmVariable</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Result</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NonZero</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Across</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IncludeCells</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Across</maml:name>
        <maml:description>
          <maml:para>Gives a grid of values, with this key across and a row for each combination of the other keys. Numbers and ISO dates stand in their order. A member that does not exist is empty, and with -NonZero so is a zero. Rows of several families start with Family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IncludeCells</maml:name>
        <maml:description>
          <maml:para>Adds the cells of the row that each variable was made from, and gives keys that are all plain numbers as numbers. A cell that is called as one of the row's own properties, such as Cost, appears as CellCost.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The unsolved programs to read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names, families or wildcards to list; all by default. An exact match wins, so x[1] finds x[1]. Failing that, case is ignored and only * and ? are wildcards. A plain name that matches nothing is an error. A result or a program may stand in this position too, with the names after it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NonZero</maml:name>
        <maml:description>
          <maml:para>Leaves out the variables that are zero, and those that an interior answer only brings close to a priced bound of zero.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>Adds CostFrom and CostTo: the values between which the variable's cost may lie while this basis stays optimal. The result must be an optimal vertex, as Invoke-InteriorPoint -Vertex gives.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>The results to read, or unsolved programs.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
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
      <command:inputType>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Unsolved programs.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.VariableRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Problem, Name, Value, ReducedCost, Cost, LowerBound, UpperBound, Basis and the keys. With -Range, also CostFrom and CostTo.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Across, the other keys and a property for each value of that key.</maml:para>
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
      <command:example>
        <maml:title>--------- Example 3: See how far each cost may move ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Invoke-InteriorPoint -Vertex | Get-PipmVariable -Range</dev:code>
        <dev:remarks>
          <maml:para>While one cost stays between its CostFrom and CostTo, the plan stays optimal.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Show a family as a grid, and with its cells ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$demand = Import-PipmTable production/demand.csv
$plan = New-LinearProgram -Sense Minimize |
    Add-PipmVariable make -From $demand -Key Product, Week -Cost MakeCost -LowerBound Demand | Invoke-InteriorPoint
$plan | Get-PipmVariable make -Across Week | Format-Table *
$plan | Get-PipmVariable make -IncludeCells | Sort-Object Week | Format-Table Product, Week, Demand, Value</dev:code>
        <dev:remarks>
          <maml:para>The grid has a row for each product. Use Format-Table *, since the shell shows more than four properties as a list.</maml:para>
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
      <maml:para>Emits a program for each file. Packing by gzip, bzip2, xz or zip, the encoding and, where the extension says nothing, the format are recognised by content.

With -Integer, the file's integer variables, indicators, special ordered sets and semi-continuous variables are kept. Without it, integer markers give a warning and the continuous relaxation is read, and the other three are refused.

Several linear objectives are read in the order of their priorities. Convex quadratic terms are read, and others are refused with the id NotConvex. General constraints and cones other than second-order ones are refused, never dropped.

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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Convexify</maml:name>
        <maml:description>
          <maml:para>Adds to a quadratic objective that is not convex the least multiple of the identity that makes it so, and warns how much that was. It is for a covariance matrix that was rounded.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Integer</maml:name>
        <maml:description>
          <maml:para>Keeps the integer variables, indicators, special ordered sets and semi-continuous variables of the file, so that the program is solved with them.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:para>The program's name. By default it is the file's name without its extension and that of its packing.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. Wildcards work, and a backtick before a bracket makes it part of the name.</maml:para>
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
          <maml:para>An immutable program with Name, Sense, Rows, Columns, Nonzeros, Cones and Integers.</maml:para>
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
      <command:example>
        <maml:title>--------- Example 3: Keep whole numbers ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content pack.lp 'Maximize 9 tent + 7 stove + 6 rope', 'Subject To 6 tent + 5 stove + 4 rope &lt;= 9', 'Binary tent stove rope', 'End'
Import-LinearProgram pack.lp -Integer</dev:code>
        <dev:remarks>
          <maml:para>Integers counts them. Without the switch it is 0, and a solve packs part of a tent.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Read a matrix that rounding has left not quite convex ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content risk.lp 'Minimize [ 2 a^2 + 4.02 a * b + 2 b^2 ] / 2', 'Subject To a + b = 1', 'End'
Import-LinearProgram risk.lp -Convexify | Invoke-InteriorPoint</dev:code>
        <dev:remarks>
          <maml:para>The warning says how much was added.</maml:para>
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
      <command:name>Import-PipmTable</command:name>
      <maml:description>
        <maml:para>Reads the rows of a table from a CSV, TSV or xlsx file.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>PipmTable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits an object for each row, with a property for each column. It finds the encoding, the separator and the header by itself, below titles and notes and beside empty columns. Where a file has two readings, the message names both and the parameter that settles it.

A cell of a text file stays text, so a key such as 007 is kept, and the Add- cmdlets read currency, percent and thousands. Dates become ISO text. In a workbook, numbers are numbers, a formula gives its stored value, an error its text, and a merged cell its value in each row. Hidden rows are read.

A row that is called a total and holds the sum of the others is left out, with a warning. A row with more cells than the header is an error. A file that cannot be read gives no rows, and the other files are still read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-PipmTable</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Sheet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Across</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Value</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Keep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Blank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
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
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">cultureinfo</command:parameterValue>
          <dev:type>
            <maml:name>System.Globalization.CultureInfo</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeaderRow</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-PipmTable</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sheet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Across</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Value</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Keep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Blank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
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
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">cultureinfo</command:parameterValue>
          <dev:type>
            <maml:name>System.Globalization.CultureInfo</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeaderRow</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Across</maml:name>
        <maml:description>
          <maml:para>Reads a grid. Each column but those of -Keep is a value of the key with this name, and each cell becomes a row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Blank</maml:name>
        <maml:description>
          <maml:para>The value of a grid's empty cells. Without it, such a cell gives no row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture in which the file was saved, such as de-DE. It settles numbers such as 1.250 and dates such as 01/02/2031, and gives the names of months.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Globalization.CultureInfo</command:parameterValue>
        <dev:type>
          <maml:name>System.Globalization.CultureInfo</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The separator of a text file. By default it is that of a sep= line, or else the comma, semicolon, tab or bar that splits the lines evenly.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a text file with no byte-order mark that is not UTF-8, UTF-16 or Windows-1252: a name, a code page or an Encoding.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Text.Encoding</command:parameterValue>
        <dev:type>
          <maml:name>System.Text.Encoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HeaderRow</maml:name>
        <maml:description>
          <maml:para>The number of the header's row or line, from 1, where the content should not decide.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Keep</maml:name>
        <maml:description>
          <maml:para>The columns of a grid that every row repeats; by default the first. If the grid's corner is blank, the first of these names it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, named exactly. Takes the output of Get-ChildItem.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Sheet</maml:name>
        <maml:description>
          <maml:para>The sheets, named tables or named ranges to read, in this order. It can be left out when only one visible sheet holds a table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Value</maml:name>
        <maml:description>
          <maml:para>The name of the column for a grid's cells.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or the output of Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row. A blank cell is empty text.</maml:para>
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
        <maml:title>--------- Example 1: Read a CSV file ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-PipmTable supply-network/lanes.csv</dev:code>
        <dev:remarks>
          <maml:para>The rows go to -From or -With as they are.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Read a sheet of a workbook ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>./workbook/New-SampleWorkbook.ps1 network.xlsx
Import-PipmTable network.xlsx -Sheet depots</dev:code>
        <dev:remarks>
          <maml:para>The first line only makes a workbook to read.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Turn a grid into rows ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-PipmTable workbook/costs.csv -Across Store -Value Cost -Keep Depot -Blank 99</dev:code>
        <dev:remarks>
          <maml:para>Each row has Depot, Store and Cost. Without -Blank, an empty cell would give no row.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Settle what has two readings ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Set-Content orders.csv 'Orders', 'Day;Units', '01/02/2031;1.250'
Import-PipmTable -LiteralPath orders.csv -Culture de-DE -Delimiter ';' -Encoding utf8 -HeaderRow 2</dev:code>
        <dev:remarks>
          <maml:para>The day is 2031-02-01, and the units are 1250.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Add-PipmVariable</maml:linkText>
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
      <command:name>Invoke-InteriorPoint</command:name>
      <maml:description>
        <maml:para>Solves linear, quadratic and second-order cone programs.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>InteriorPoint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a result for each program. The statuses Optimal, Infeasible and Unbounded, and Feasible under -AllowedGap, come with a proof that was checked on the program's own data. Inaccurate, IterationLimit, TimeLimit and Stalled claim nothing. IsFeasible tells of any result whether its plan keeps every limit. Any status but Optimal also writes a warning that says what to try.

Start with no switch, or with -Vertex if people will carry out the plan: it picks one plan where several tie. -Exact proves the answer with no tolerance, -Near keeps close to an old plan, and -StayFeasible has a plan ready at a deadline.

By default each step is solved by a sparse LDL' factorization, and the solver may change its algorithm to recover from a stall; Recovery names each remedy that it tried. On a large linear program whose factor would be dear, the simplex method gets a short try first; if that ends it, Recovery says simplex and Iterations is 0. Once you choose an algorithm, by -Algorithm or by any of -Cg, -Precondition and -Qr (also as -Cg:$false), it keeps to it. After any algorithm, the simplex method and rational arithmetic may finish a linear program that the iterations could not prove.

-Verbose prints the iteration log, and ends with the time of each phase. Work of over a second shows progress, and Ctrl+C stops it.

A program with whole numbers is solved by branch and cut, and the result has Nodes. Its Y and Z, and under -Vertex its basis and ranges, are those of the program with the integer variables fixed. They price a small change while those decisions stay, and say nothing of what another decision would gain. -Textbook solves the relaxation, with a warning.

Several objectives are met in their order, within the one -TimeLimit. Objective, Y and Z are those of the last, and Get-PipmObjective lists them all.</maml:para>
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
          <maml:name>Vertex</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exact</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowedGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StayFeasible</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Near</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxNodes</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EveryPlan</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChangeCost</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Keep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
        <maml:name>AllowedGap</maml:name>
        <maml:description>
          <maml:para>Stops, with the status Feasible, as soon as a plan keeps every limit and is proved to lie within this share of the optimum: 0.01 is 1%, and a share above 1 gets a warning. The share is of the smaller of Objective and DualObjective in size. Under -Vertex or -Exact the solve goes on to the optimum all the same. With -Near, it is the room in which the nearest plan is sought; the two together refuse a quadratic objective, and under -Exact give IsExact only at an optimal vertex.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ChangeCost</maml:name>
        <maml:description>
          <maml:para>With -Near, charges this much for each unit that a variable moves from the old plan, in place of seeking the nearest optimal plan. The charge is in the objective's units, and worsens it in either sense; of several objectives it joins the last. Objective leaves the charge out. DualObjective, Gap, Y and Z are those of the charged program, and so are the status, -AllowedGap and the proof that Test-PipmSolution checks. Under -Vertex or -Exact the plan is a vertex of the charged program, so a network with whole data gives a whole plan, but the result has no basis, and IsVertex and IsExact are false.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EveryPlan</maml:name>
        <maml:description>
          <maml:para>Emits each better plan of a search for whole numbers when it is found, as a `Feasible` result with the bound so far and no warning.
The final result follows. So Ctrl+C loses nothing that went down the pipeline. A continuous program gives just its final result.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exact</maml:name>
        <maml:description>
          <maml:para>Implies -Vertex, and settles the status in rational arithmetic, with no tolerance. Each number stands for its shortest decimal, so 0.1 + 0.2 = 0.3. The result has IsExact, and ExactObjective as a fraction; X, Y and Z are the nearest doubles.</maml:para>
          <maml:para>With whole numbers or logic, the result also keeps the proof of a whole search, which Test-PipmSolution checks. That search uses no cuts or presolve, so it may be far slower, and its nodes count in Nodes and -MaxNodes. If a limit cuts the proof short, or it outgrows 256 MB, you get the ordinary search's answer with IsExact false and a warning. It does not go with -Near.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Keep</maml:name>
        <maml:description>
          <maml:para>With -Near, the variables whose moves count: names, families or wildcards. The others move freely, and take their best values. Without it all count, and an old plan that has no member of some family gets a warning, since those would be held near 0; -Keep * says that this is meant.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
        <maml:name>MaxNodes</maml:name>
        <maml:description>
          <maml:para>The most nodes that a search for whole numbers may take. At that limit the status is `IterationLimit`, with the best plan so far and
the bound in `DualObjective`. Unlike `-TimeLimit`, it ends at the same plan on every run.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Near</maml:name>
        <maml:description>
          <maml:para>An earlier plan to disturb as little as possible: a result, a dictionary of names and values, or rows with Name and Value, whose other columns are not read. Of the optimal plans, or with -AllowedGap of those within that share of the optimum, the answer is the one with the least sum of absolute changes. A variable that the plan leaves out was 0, and one that the program lacks gets a warning. $null is no plan. Y and Z are those of the ordinary optimum. With -Vertex, a network or assignment with whole data still gives a whole plan, unless that plan uses up an -AllowedGap: it then stops where the gap ends, mostly at fractions. IsVertex is true only if the plan is also a vertex of your program. The search is a second solve, which shares -TimeLimit and -MaxIterations with the first; if they end it, the ordinary optimum is returned with a warning. With integer variables the nearest of the whole plans is sought, by a second search, and Y and Z are those of its own integer values. With several objectives, each keeps its optimum.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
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
        <maml:name>StayFeasible</maml:name>
        <maml:description>
          <maml:para>Seeks a feasible plan first, and from then on always holds one, which only improves. Use it with -TimeLimit to have a plan at a deadline; IsFeasible tells whether one was found. It takes more iterations to reach the optimum.</maml:para>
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
          <maml:para>The most time that a solve may take, in seconds or as a TimeSpan.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Crossover">
        <maml:name>Vertex</maml:name>
        <maml:description>
          <maml:para>Goes on to an optimal vertex, after any algorithm. By default the answer lies inside the optimal face, so among tied plans it is a mixture, unless presolve settles the tie; a vertex is one of them, and in a network or assignment with whole data it is whole. The result has IsVertex and Pivots, its rows have Basis, and Get-PipmVariable and Get-PipmConstraint can give -Range. With -WarmStart from a vertex, the work starts from that basis. If a limit ends the work, the checked interior answer is returned with a warning. A program with cones or quadratic terms is refused.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:para>Problem, Algorithm, Status, Objective, DualObjective, Iterations, CgIterations, Factorizations, Seconds, PrimalResidual, DualResidual, Gap, IsFeasible, IsVertex, Pivots, IsExact, ExactObjective, WarmStarted, Recovery and LinearProgram. X, Y and Z hold the values, duals and reduced costs in the program's own order, ConeDuals each cone's share of them, and Ray the direction of an unbounded program.</maml:para>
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
      <command:example>
        <maml:title>--------- Example 4: Change an old plan as little as possible ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$sent = $bakery | Invoke-InteriorPoint -Vertex
$new = $bakery | Edit-LinearProgram -Rhs @{ oven = 23 } | Invoke-InteriorPoint -Near $sent -AllowedGap 0.01
Compare-PipmSolution $sent $new</dev:code>
        <dev:remarks>
          <maml:para>Of all plans within 1% of the new optimum, this one is nearest to the plan that was sent out.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Have a plan at a deadline ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$result = Import-LinearProgram bakery.mps | Invoke-InteriorPoint -StayFeasible -TimeLimit (New-TimeSpan -Seconds 5)
if ($result.IsFeasible) { $result | Get-PipmVariable }</dev:code>
        <dev:remarks>
          <maml:para>Whatever the status, a feasible result holds a plan that can be carried out.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Charge for each change of plan ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$plan = New-LinearProgram -Maximize '3 x + 2 y' -SubjectTo 'labour: x + y &lt;= 4'
$plan | Invoke-InteriorPoint -Near @{ x = 1; y = 3 } -ChangeCost 0.6 | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>A unit more of x in place of y would gain 1, but the two moves would cost 1.2, so the plan stays.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: Stay near a part of the old plan ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$plan = New-LinearProgram -Minimize 'day + night + 2 overtime' -SubjectTo 'need: day + night + overtime &gt;= 10'
$plan | Invoke-InteriorPoint -Near @{ day = 7 } -Keep day | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>Only the day shift was promised, so it stays at 7, and the night shift takes the rest.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 8: Watch a search for whole numbers, and cut it short ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>Import-LinearProgram bakery.mps | Edit-LinearProgram -Integer * | Invoke-InteriorPoint -EveryPlan -MaxNodes 1000 |
    Format-Table Status, Objective, DualObjective, Nodes</dev:code>
        <dev:remarks>
          <maml:para>Each better plan comes as a Feasible result, and the final result follows.</maml:para>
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
      <maml:navigationLink>
        <maml:linkText>Compare-PipmSolution</maml:linkText>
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

Problems differ far more than algorithms do. With one intercept those differences count as noise and hide real effects, so use -ByProblem when the runs cover several problems. Without it the fit is that of the 2008 study.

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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByProblem</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ByProblem</maml:name>
        <maml:description>
          <maml:para>Fits an intercept for each problem, so that a run is compared only with those of its own problem. The Intercept row is their mean. The rows need a Problem column, and -NoIntercept cannot be given too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Rows of Measure-PipmStability, also as Import-Csv returns them. A row without a Status counts as Optimal. Empty rows, and spaces around headers and cells, are ignored.</maml:para>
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
        <dev:code>$runs = Get-ChildItem *.mps | Import-LinearProgram | Measure-PipmStability -Textbook
$runs | Measure-PipmEffect -ByProblem | Where-Object Metric -EQ Condition</dev:code>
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

Algorithms that solve each step exactly follow one path, and their measures differ only by rounding. Give -Tolerance so that such digits decide no rank.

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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
          <maml:para>Rows of Measure-PipmStability, also as Import-Csv returns them. A row without a Status counts as Optimal. Empty rows, and spaces around headers and cells, are ignored.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>A share from 0 to 1. A run ranks behind another only when its value is larger by more than this share of the other's.</maml:para>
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
        <dev:code>Import-LinearProgram bakery.mps | Measure-PipmStability -Textbook | Measure-PipmRank -Tolerance 0.01 | Sort-Object Condition</dev:code>
        <dev:remarks>
          <maml:para>A rank of 1 is the best. Values within 1% tie, as in Export-PipmReport.</maml:para>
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
      <maml:para>Solves random changes of each program, in parallel and starting from the unchanged optimum. It reports the share of samples that have an optimum, the spread of their objectives, and the five variables that move most.

Whole numbers are kept in every sample.</maml:para>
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
          <maml:para>The numbers that change: any of Cost, Rhs and Matrix. Both limits of a constraint change by one factor, and bounds and quadratic terms do not change. Nor does a quadratic constraint that is a cone and has linear terms, since it would stop being one.</maml:para>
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

With -Textbook, -Qr takes the square root of the condition number, and -Cg can damp the drift of y and z on programs with no strictly interior point. Cg+Qr has both gains, since there its conjugate gradients run on RᵀR and are not preconditioned by R. The figures of unpreconditioned conjugate gradients depend on the order of sums, and can vary tenfold from machine to machine.

A run that is over its algorithm's size limit has the status TooLarge and NaN measures, and the other runs go on.

Of a program with whole numbers it studies the relaxation, and of several objectives the first, each with a warning.</maml:para>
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
        <maml:para>Makes a program from text or from a matrix, or an empty one for tables to fill.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>LinearProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Text follows the CPLEX LP format, and an error points at its place. In the matrix form the variables are named x1, x2 and so on, and the constraints r1, r2 and so on.

Text may have squares and products, such as `x^2 + 2 x*y`, which are read as written. Quadratic terms that are not convex are refused with the id NotConvex.

In text, F-16 is F minus 16, and names that differ by case are distinct. Either gets a warning where it is likely to be a slip. For data from tables, give -Sense alone and go on with Add-PipmVariable and Add-PipmConstraint.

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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Binary</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Binary</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>Quadratic</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[][]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[][]</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Binary</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sense</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Binary</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convexify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Binary</maml:name>
        <maml:description>
          <maml:para>The variables that must be 0 or 1. Bounds that are tighter than that stay. By name or wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Convexify</maml:name>
        <maml:description>
          <maml:para>Adds to a quadratic objective that is not convex the least multiple of the identity that makes it so, and warns how much that was.
It is for a covariance matrix that was rounded.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Integer</maml:name>
        <maml:description>
          <maml:para>The variables that must be whole numbers. By name or wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
        <maml:name>Quadratic</maml:name>
        <maml:description>
          <maml:para>The rows of a symmetric matrix Q, given as for -Matrix, with a row and a column for each cost. Half of x'Qx is added to the objective, which must then be convex for minimising and concave for maximising.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[][]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[][]</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sense</maml:name>
        <maml:description>
          <maml:para>Whether to Minimize or Maximize the cost. Alone, it gives an empty program.</maml:para>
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
      <command:example>
        <maml:title>--------- Example 4: Give a quadratic objective as a matrix ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Cost -2, -6 -Quadratic (2, 0), (0, 2) -Matrix 1, 1 -Relation Le -Rhs 3 |
    Invoke-InteriorPoint | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>This is the point nearest to (1, 3) whose coordinates sum to at most 3.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Mend a covariance that was rounded ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Minimize 'a^2 + 2.001 a*b + b^2' -SubjectTo 'a + b = 1' -Convexify -WarningAction Ignore</dev:code>
        <dev:remarks>
          <maml:para>As typed, the objective curves downward a little, and would be refused.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Ask for whole numbers ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>New-LinearProgram -Maximize '5 x + 4 y - 3 rush' -SubjectTo '6 x + 4 y - 5 rush &lt;= 24', 'x + 2 y &lt;= 6' -Integer x, y -Binary rush |
    Invoke-InteriorPoint | Get-PipmVariable</dev:code>
        <dev:remarks>
          <maml:para>x and y are whole, and rush is 0 or 1.</maml:para>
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
      <command:name>Repair-LinearProgram</command:name>
      <maml:description>
        <maml:para>Moves the limits of a program by the least that makes it feasible.</maml:para>
      </maml:description>
      <command:verb>Repair</command:verb>
      <command:noun>LinearProgram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a copy of each program in which limits have moved outward by the least weighted sum that admits a plan. The objective plays no part. A program that is feasible comes back unchanged. Compare-LinearProgram shows what moved.

The moves are found at a vertex, so that few limits move, and in rational arithmetic. Each new limit is rounded outward, so the copy is feasible under Invoke-InteriorPoint -Exact too. An equation that must give way becomes a range from its old value to the new one.

Cones never move. In a program with cones or quadratic constraints the moves are found to the tolerance of a solve and widened by 2e-7 of the limit, and limits that tie share the move.

When the limits that may not move are in conflict by themselves, the error is NotRepairable.

Of the least repairs, it takes the one with the best objective. With whole numbers, the repair is the least that admits a whole plan.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Repair-LinearProgram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram[]</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Relax</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Weight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The programs to repair.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram[]</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Relax</maml:name>
        <maml:description>
          <maml:para>The constraints whose limits, and the variables whose bounds, may move: names, families or wildcards. Nothing else then moves. By default all constraints may move, and no bound. A lone asterisk frees both. Both bounds of a named variable may move, and a lower bound of 0 that becomes negative gets a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeLimit</maml:name>
        <maml:description>
          <maml:para>The most time that a repair may take, in seconds or as a TimeSpan. When it runs out, the error is RepairUnfinished.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Weight</maml:name>
        <maml:description>
          <maml:para>Name, family or wildcard, and the price of moving such a limit by one unit. It must be above 0, and is 1 by default; 'inf' holds a limit in place. Where several entries fit a limit, the one that stands for the fewest holds.</maml:para>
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
          <maml:para>Programs, also from Import-Clixml, a job or another machine.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The repaired copy, under the same name.</maml:para>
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
        <maml:title>--------- Example 1: Find what must give ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$order = Import-LinearProgram bakery.mps | Edit-LinearProgram -Rhs @{ loaves = 420 }
$repaired = $order | Repair-LinearProgram
Compare-LinearProgram $order $repaired
$repaired | Invoke-InteriorPoint</dev:code>
        <dev:remarks>
          <maml:para>Every constraint may move, at a price of 1 for each of its own units.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Say what is hard to change ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$order = Import-LinearProgram bakery.mps | Edit-LinearProgram -Rhs @{ loaves = 420 }
$order | Repair-LinearProgram -Weight @{ flour = 100 } | Compare-LinearProgram $order</dev:code>
        <dev:remarks>
          <maml:para>A unit of flour counts as much as 100 loaves, so the order shrinks instead.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-LinearProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmConflict</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-PipmPlan</command:name>
      <maml:description>
        <maml:para>Checks that a plan keeps every limit of a program.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>PipmPlan</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits $true when the plan keeps every constraint, bound and cone, and $false otherwise. It does not ask whether the plan is optimal; Test-PipmSolution does that for a result. A limit may be missed by as much as an optimal result may miss it, so 0.1 + 0.2 keeps a limit of 0.3.

A plan is a result, a dictionary of names and values, or rows with Name and Value, also as Import-Csv returns them. A variable that it leaves out is 0. One that the program does not have is an error, unless it is a helper of ConvertTo-RobustProgram.

Either the program or the plan may come down the pipeline.

A fraction in an integer variable is a broken limit of Kind Integer, a value under a minimum lot one of Kind Lot, and too many nonzeros in an ordered set one of Kind Set. A conditional constraint is checked only while its condition holds.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-PipmPlan</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>LinearProgram</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">LinearProgram</command:parameterValue>
          <dev:type>
            <maml:name>Pipm.LinearProgram</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Plan</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Uncertainty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Budget</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ellipsoid</maml:name>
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
          <maml:name>Constraint</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
        <maml:name>Budget</maml:name>
        <maml:description>
          <maml:para>At most this many of a row's numbers are at their worst at once (Bertsimas and Sim). It may be fractional: with 1.5, one number moves all the way and another half of it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Constraint</maml:name>
        <maml:description>
          <maml:para>The constraints whose numbers are uncertain: names, families or wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Detailed</maml:name>
        <maml:description>
          <maml:para>Emits each broken limit, worst first, in place of $true or $false. A feasible plan gives no row.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ellipsoid</maml:name>
        <maml:description>
          <maml:para>The errors of a row, each over -Uncertainty times its number, lie in the ball of this radius (after Ben-Tal and Nemirovski). With a radius above 1, a lone number may therefore move by more than -Uncertainty. It cannot be combined with -Budget.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>LinearProgram</maml:name>
        <maml:description>
          <maml:para>The program whose limits must hold.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Pipm.LinearProgram</command:parameterValue>
        <dev:type>
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>Plan</maml:name>
        <maml:description>
          <maml:para>The plan to check.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Target</maml:name>
        <maml:description>
          <maml:para>Which numbers are uncertain; any of Matrix, the coefficients of inequalities other than 1 and -1; Rhs, the limits of inequalities; and Cost, the costs. An uncertain limit counts towards -Budget and -Ellipsoid.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>A limit may be missed by as much as a result solved to this tolerance may miss it. Loosen it for a plan whose values were rounded.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Uncertainty</maml:name>
        <maml:description>
          <maml:para>Checks the worst case, in which each uncertain number may move by this share of its size. The choices are those of ConvertTo-RobustProgram. Uncertain costs break no limit.</maml:para>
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
          <maml:name>Pipm.LinearProgram</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Programs, also from Import-Clixml, a job or another machine.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Results or dictionaries, each a plan of its own, or rows with Name and Value, which together are one plan.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether the plan keeps every limit.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Pipm.BrokenLimit</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Detailed: Kind (Constraint, Variable or Cone), Name, Value, Limit and Violation. For a cone, Name and Value are those of its head, and Limit is the length of its tail. A rotated cone has the square root of twice its heads' product as its Value.</maml:para>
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
        <maml:title>--------- Example 1: Check a plan made by hand ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
Test-PipmPlan $bakery @{ bread = 12; rye = 1; cake = 6 } -Detailed</dev:code>
        <dev:remarks>
          <maml:para>Each row is a limit that the plan breaks.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Check a saved plan against new data ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$bakery | Invoke-InteriorPoint | Get-PipmVariable -NonZero | Export-Csv sent.csv
$bakery | Edit-LinearProgram -Rhs @{ oven = 26 } | Test-PipmPlan -Plan (Import-Csv sent.csv)</dev:code>
        <dev:remarks>
          <maml:para>The plan still fits, though it may no longer be the best.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Check the worst case ---------</maml:title>
        <maml:introduction></maml:introduction>
        <dev:code>$bakery = Import-LinearProgram bakery.mps
$bakery | Invoke-InteriorPoint | Test-PipmPlan -LinearProgram $bakery -Uncertainty 0.02 -Detailed</dev:code>
        <dev:remarks>
          <maml:para>An ordinary optimum has nothing in reserve.</maml:para>
          <maml:para />
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-RobustProgram</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-PipmSolution</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-PipmSolution</maml:linkText>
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
      <maml:para>Emits $true for a result that is Optimal, Feasible, Infeasible or Unbounded and whose proof holds, and $false for any other. The check uses compensated sums on the program's own data, and none of the solver's steps. With cones or squares, a result that keeps every limit and price but does not prove its own objective, as one that release 2 stored may not, is held against a fresh solve. One from -ChangeCost is checked on the program with its charge.

A proved Infeasible is $true as well, so a script that acts on a plan must test Status too.

The proof of a result from -Exact is repeated in rational arithmetic. A result that release 1 stored passes if finishing the solve from its point proves the same status, and the objective to six digits.

To ask only whether a plan keeps every limit, use Test-PipmPlan.

With whole numbers it checks the plan and its objective, and Checked is Plan: that no plan is better rests on the search. An Infeasible that rests on the search alone gives $false and a warning. A result from -Exact keeps a proof of the whole search, which is checked in rationals without searching again, also after Export-Clixml; Checked is then Proof. Against another program with the same names, that proof counts if it holds there too, and otherwise the plan alone is checked. Of several objectives, each stage is checked.</maml:para>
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
          <maml:para>With -Detailed: Problem, Status, Valid, PrimalResidual, DualResidual, Gap, Checked (Proof or Plan), and in WorstName the constraint or variable that is nearest to failing or farthest past it. A figure that the status does not have is NaN.</maml:para>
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
        <maml:linkText>Test-PipmPlan</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PipmConflict</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>

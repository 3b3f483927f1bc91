<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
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
      <command:name>Invoke-InteriorPoint</command:name>
      <maml:description>
        <maml:para>Solves linear and second-order cone programs.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>InteriorPoint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a result for each program. The statuses Optimal, Infeasible and Unbounded come with a proof that was checked on the program's own data. Inaccurate, IterationLimit, TimeLimit and Stalled claim nothing. Any status but Optimal also writes a warning that says what to try.

By default each step is solved by a sparse LDL' factorization, and the solver may change its algorithm to recover from a stall. Once you choose one, by -Algorithm or by any of -Cg, -Precondition and -Qr (also as -Cg:$false), it keeps to it.

-Verbose prints the iteration log. A solve of over a second shows progress, and Ctrl+C stops it.</maml:para>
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
          <maml:para>The most threads that a solve may use. The same program, options and thread count give the same bits on the same machine.</maml:para>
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
</helpItems>

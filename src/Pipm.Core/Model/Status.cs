namespace Pipm.Model;

/// <summary>How a solve ended. Users see the names as text, because enums become numbers in JSON and Clixml.</summary>
internal enum Status
{
    Optimal,
    Infeasible,
    Unbounded,
    Inaccurate,
    IterationLimit,
    TimeLimit,
    Stalled,
    Feasible,
}

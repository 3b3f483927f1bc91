"""The far side of ClarabelSolver.cs. A line of JSON sets the problem; the line 'solve' is answered as Outcome.Parse reads."""

import json
import math
import sys
from typing import Any, NamedTuple

import clarabel
import numpy as np
from numpy.typing import NDArray
from scipy import sparse

# Pipm's names for the statuses that mean the same.
STATUSES: dict[str, str] = {
    "Solved": "Optimal",
    "PrimalInfeasible": "Infeasible",
    "DualInfeasible": "Unbounded",
    "AlmostSolved": "Inaccurate",
}


class Problem(NamedTuple):
    """Minimise x'Px / 2 + q'x with b - Ax in the cones. The fields are the solver's arguments, in order."""

    p: sparse.csc_matrix
    q: NDArray[np.float64]
    a: sparse.csc_matrix
    b: NDArray[np.float64]
    cones: list[object]
    settings: clarabel.DefaultSettings


def read_matrix(fields: dict[str, Any]) -> sparse.csc_matrix:
    parts = (fields["value"], fields["index"], fields["start"])
    return sparse.csc_matrix(parts, shape=(fields["rows"], fields["columns"]), dtype=np.float64)


def read_problem(line: str) -> Problem:
    fields = json.loads(line)
    cones: list[object] = [clarabel.ZeroConeT(len(fields["b"])), clarabel.NonnegativeConeT(fields["nonnegatives"])]
    cones += [clarabel.SecondOrderConeT(size) for size in fields["cone_sizes"]]
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.max_threads = fields["threads"]
    return Problem(
        read_matrix(fields["p"]),
        np.array(fields["q"], dtype=np.float64),
        sparse.vstack([read_matrix(fields["a"]), read_matrix(fields["g"])], format="csc"),
        np.array(fields["b"] + fields["h"], dtype=np.float64),
        cones,
        settings,
    )


def solve(problem: Problem) -> str:
    solution = clarabel.DefaultSolver(*problem).solve()
    objective = repr(solution.obj_val) if math.isfinite(solution.obj_val) else "NaN"
    return f"{STATUSES.get(str(solution.status), 'Unknown')} {solution.solve_time!r} {objective} {solution.iterations} 0 NaN NaN"


def main() -> None:
    problem: Problem | None = None
    for line in sys.stdin:
        if problem is not None and line.strip() == "solve":
            print(solve(problem), flush=True)
        else:
            problem = read_problem(line)
            print("loaded", flush=True)


if __name__ == "__main__":
    main()

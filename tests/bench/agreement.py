"""Checks that both sides of a comparison got the same numbers. A difference ends the benchmark."""

import json
import math
from typing import Any

# GSL's and SciPy's quantiles of t differ by about 10⁻⁸; at 95,45 % the normal k is 2, or 2,000 002.
RELATIVE_TOLERANCE = {"u": 1e-12, "k": 2e-6, "U": 2e-6}

# In units of u: about five standard errors of the difference between two runs of 10⁷ trials, at 99 %.
SIMULATION_TOLERANCE = {"mean": 0.0023, "u": 0.0018, "symmetric": 0.013, "shortest width": 0.018}


def _require(holds: bool, what: str, ours: object, theirs: object) -> None:
    if not holds:
        raise SystemExit(f"The two sides differ in {what}: {ours} against {theirs}")


def _understated(results: dict[str, Any]) -> set[str]:
    return {finding["budget"] for finding in results["findings"] if finding["code"] == "cmc-understated"}


def require_same_budgets(our_json: str, their_json: str) -> None:
    """Every budget's u, k and U, and which CMCs are understated."""
    ours, theirs = json.loads(our_json), json.loads(their_json)
    by_id = {budget["id"]: budget for budget in ours["budgets"]}
    _require(len(by_id) == len(theirs["budgets"]) > 0, "the number of budgets", len(by_id), len(theirs["budgets"]))
    for budget in theirs["budgets"]:
        for key, tolerance in RELATIVE_TOLERANCE.items():
            figure = by_id[budget["id"]].get(key, 0)
            is_moot = key == "k" and budget["u"] == 0
            _require(is_moot or math.isclose(figure, budget[key], rel_tol=tolerance),
                     f"{key} of {budget['id']}", figure, budget[key])
    _require(_understated(ours) == _understated(theirs), "the understated CMCs",
             _understated(ours) - _understated(theirs), _understated(theirs) - _understated(ours))


def _figures(simulation: dict[str, Any]) -> dict[str, list[float]]:
    """The shortest interval's width is compared, since its position is far less certain."""
    low, high = simulation["shortest"]
    return {"mean": [simulation["mean"]], "u": [simulation["u"]], "symmetric": simulation["symmetric"],
            "shortest width": [high - low]}


def require_same_simulation(our_json: str, their_json: str) -> None:
    ours, theirs = _figures(json.loads(our_json)["budgets"][0]["monte_carlo"]), _figures(json.loads(their_json))
    for key, tolerance in SIMULATION_TOLERANCE.items():
        gap = max(abs(a - b) for a, b in zip(ours[key], theirs[key], strict=True))
        _require(gap <= tolerance * theirs["u"][0], key, ours[key], theirs[key])

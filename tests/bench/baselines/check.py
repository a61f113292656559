"""check YEAR_FOLDER [--json]: a year's budgets checked with `uncertainties` and SciPy."""

import json
import sys
from pathlib import Path

from uncertainties import ufloat

from baselines.budgets import Budget, Point, Totals, as_json, check, cover, read_year, value


def evaluate(budget: Budget, point: Point) -> Totals:
    result = sum(value(source.sensitivity, point) * ufloat(0, value(source.size, point) / source.divisor, source.dof)
                 for source in budget.sources)
    components = result.error_components()
    return cover(budget, result.std_dev, ((part, variable.tag) for variable, part in components.items()))


def main() -> None:
    rows = [check(budget, evaluate) for budget in read_year(Path(sys.argv[1]))]
    if "--json" in sys.argv:
        print(json.dumps(as_json(rows)))
        return
    for row in rows:
        if row.understated:
            print(f"{row.budget.element.get('id')}: the CMC is understated")


if __name__ == "__main__":
    main()

"""Reading and checking additive budgets: as much of the format as the benchmark's laboratories use.

Nothing is validated and no unit is converted, which favours the baselines.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import CodeType
from xml.etree import ElementTree

from scipy.special import stdtrit

PROBABILITY = 0.9545
TOLERANCE = 0.05
HALF_WIDTH_DIVISORS = {"rectangular": math.sqrt(3), "triangular": math.sqrt(6), "arcsine": math.sqrt(2)}

Point = dict[str, float]


@dataclass
class Source:
    element: ElementTree.Element
    size: CodeType
    divisor: float
    sensitivity: CodeType
    dof: float


@dataclass
class Budget:
    element: ElementTree.Element
    sources: list[Source]
    points: list[Point]  # the ends and the middle of the range, the upper end last
    declared: CodeType
    normal_above: float


@dataclass
class Totals:
    u: float
    dof: float
    k: float

    @property
    def expanded(self) -> float:
        return self.k * self.u


@dataclass
class Row:
    budget: Budget
    totals: Totals  # at the upper end
    understated: bool


@cache
def expression(text: str) -> CodeType:
    code: CodeType = compile(text.replace(",", "."), "budget", "eval")
    return code


def value(code: CodeType, point: Point) -> float:
    return float(eval(code, {}, point))


def _size_and_divisor(element: ElementTree.Element) -> tuple[str, float]:
    given = element.attrib
    if "u" in given:
        return given["u"], 1
    if "expanded" in given:
        return given["expanded"], float(given["k"])
    divisor = HALF_WIDTH_DIVISORS[given.get("distribution", "rectangular")]
    if "half-width" in given:
        return given["half-width"], divisor
    return given.get("width") or given["resolution"], 2 * divisor


def _source(element: ElementTree.Element) -> Source:
    size, divisor = _size_and_divisor(element)
    return Source(element, expression(size), divisor, expression(element.get("sensitivity", "1")),
                  float(element.get("dof", "inf")))


def _points(element: ElementTree.Element | None) -> list[Point]:
    if element is None:
        return [{}]
    given = {name: text.replace(",", ".") for name, text in element.items()}
    if "at" in given:
        return [{given["variable"]: float(given["at"])}]
    low, high = float(given.get("from") or given.get("above") or 0), float(given["to"])
    return [{given["variable"]: x} for x in (low, (low + high) / 2, high)]


def read_year(year: Path) -> Iterable[Budget]:
    policy = ElementTree.parse(year.parent / "lab.xml").find("policy")
    normal_above = math.inf if policy is None else float(policy.get("normal-above", "inf"))
    for path in sorted(year.rglob("*.xml")):
        root = ElementTree.parse(path).getroot()
        if root.tag == "budget":
            yield Budget(root, [_source(element) for element in root.iter("source")], _points(root.find("range")),
                         expression(root.findall("cmc")[0].attrib["declared"]), normal_above)


@cache
def _student(dof: int) -> float:
    return float(stdtrit(dof, (1 + PROBABILITY) / 2))


def cover(budget: Budget, u: float, contributions: Iterable[tuple[float, float]]) -> Totals:
    """Welch-Satterthwaite and Student's t, from each source's contribution and degrees of freedom."""
    weight = sum(contribution**4 / dof for contribution, dof in contributions)
    dof = u**4 / weight if weight else math.inf
    is_normal = math.isinf(dof) or int(dof) > budget.normal_above
    return Totals(u, dof, 2 if is_normal else _student(int(dof)))


def check(budget: Budget, evaluate: Callable[[Budget, Point], Totals]) -> Row:
    totals = [evaluate(budget, point) for point in budget.points]
    understated = any(value(budget.declared, point) < (1 - TOLERANCE) * at_point.expanded
                      for point, at_point in zip(budget.points, totals))
    return Row(budget, totals[-1], understated)


def as_json(rows: list[Row]) -> dict[str, object]:
    """In the shape of cmcgen's results."""
    return {
        "budgets": [{"id": row.budget.element.get("id"), "u": row.totals.u, "k": row.totals.k,
                     "U": row.totals.expanded} for row in rows],
        "findings": [{"code": "cmc-understated", "budget": row.budget.element.get("id")}
                     for row in rows if row.understated],
    }

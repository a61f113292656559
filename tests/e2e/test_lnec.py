"""LNEC's 66 rows of 2009, against a second model reading of the report that was computed without cmcgen.

lnec-2009.tsv holds that reading: the verdict, the declared CMC a + b·L, and u, dof, k and U to four
significant digits. Length budgets are taken at L = 1 mm.
"""

import csv
from collections import Counter
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
LAB = HERE.parents[1] / "budgets" / "lnec"
VERDICTS = ("cmc-understated", "no-budget")
FOUR_DIGITS = 5e-4

with open(HERE / "lnec-2009.tsv", encoding="utf-8", newline="") as table:
    ROWS = list(csv.DictReader(table, delimiter="\t"))


def each(rows):
    return pytest.mark.parametrize("row", rows, ids=lambda row: row["id"])


def flagged(report, *codes):
    return [finding for finding in report["findings"] if finding["code"] in codes]


@pytest.fixture(scope="module")
def report(cmcgen):
    return cmcgen.json("check", LAB, status=1)


def test_the_folder_holds_the_rows_of_table_5(report):
    assert Counter(row["verdict"] for row in ROWS) == {"holds": 50, "cmc-understated": 11, "no-budget": 5}
    assert sorted(budget["id"] for budget in report["budgets"]) == sorted(row["id"] for row in ROWS)


@each(ROWS)
def test_verdict(report, row):
    codes = [finding["code"] for finding in flagged(report, *VERDICTS) if finding["budget"] == row["id"]]
    assert codes == ([] if row["verdict"] == "holds" else [row["verdict"]])


def test_the_verdicts_are_the_only_errors(report):
    assert {finding["code"] for finding in report["findings"] if finding["severity"] == "error"} == set(VERDICTS)


@each(ROWS)
def test_declared_cmc(report, row):
    (cmc,) = [budget["cmc"] for budget in report["budgets"] if budget["id"] == row["id"]]
    assert cmc["unit"] == row["unit"]
    assert (cmc["a"], cmc.get("b", 0)) == pytest.approx((float(row["a"]), float(row["b"])))


@each([row for row in ROWS if row["verdict"] != "no-budget"])
def test_uncertainty(cmcgen, row):
    (file,) = LAB.glob(f"2009/*/{row['id']}.xml")
    at = ["--at", "L=1"] if file.parent.name == "length" else []
    (budget,) = cmcgen.json("eval", file, *at)["budgets"]
    expected = {name: float(row[name]) for name in ("u", "dof", "k", "U")}
    assert budget["unit"] == row["unit"]
    assert {name: budget[name] for name in expected} == pytest.approx(expected, rel=FOUR_DIGITS)


@pytest.mark.parametrize("id, differs", [
    ("oven", True),                # the annex prints ten times the sum of its rows
    ("prt-low", True),             # and here a third of it
    ("micrometer", False),         # printed 7,0e-4 and 96, recomputed 7,037e-4 and 95,09
    ("chamber-humidity", False),   # printed 0,76 and 123, recomputed 0,7565 and 123,1
    ("pressure-in-situ-35bar", False),  # printed 3 and 63, recomputed 3,073 and 63,29
])
def test_printed_totals(report, id, differs):
    assert (id in {finding["budget"] for finding in flagged(report, "stated-mismatch")}) == differs

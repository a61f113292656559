"""The fictional laboratory of budgets/example: its figures, its CMCs and the story of its last year."""

import math
import shutil
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).resolve().parents[2] / "budgets" / "example"

# id: (value, u, degrees of freedom, U) in 2025, at the upper end of each range. From the `uncertainties`
# package and SciPy, with the second-order term L·u(δα)·u(θ) of the gauge blocks added in closed form.
RECOMPUTED = {
    "ac-current": (0, 21.82164, 157466.2, 43.64369),
    "ac-voltage": (0, 19.47777, 1599242, 38.95561),
    "dc-voltage": (0, 2431.409, 76791.79, 4862.903),
    "resistors-10k": (10000.123, 0.01056574, 19231.54, 0.02113288),
    "calipers-150": (0, 5.657868, 192.1377, 11.38989),
    "calipers-600": (0, 8.38108, 925.1267, 16.78486),
    "dial-gauges": (0, 0.4110556, 332.7162, 0.8252189),
    "gauge-blocks": (100, 4.029968e-05, 56339.53, 8.060124e-05),
    "micrometers": (0, 0.5856976, 538.6852, 1.174124),
    "steel-rules": (0, 20.00469, 370.7177, 40.14504),
    "balances-20kg": (0, 26.05763, 1335.129, 52.16416),
    "balances-220g": (0, 0.1227609, 105.35, 0.2484795),
    "weight-100g": (100.00015458, 2.982788e-05, 23711.98, 5.965898e-05),
    "weight-1kg": (1000.0013158, 0.000281742, 18874.91, 0.0005635221),
    "barometers": (0, 0.02613427, 290.1935, 0.05249485),
    "compound-gauges": (0, 0.01899123, 1524.38, 0.03801368),
    "pressure-balance": (59.997547851, 0.001752713, None, 0.003505427),
    "pressure-gauges": (0, 0.001949018, 14604.19, 0.003898374),
    "pressure-transducers": (0, 0.002946524, 15703.58, 0.005893524),
    "bath": (200, 0.02700364, None, 0.05400728),
    "digital-thermometers": (0, 0.02754384, 126468, 0.0550883),
    "glass-thermometers": (0, 0.03663314, 540.2785, 0.07343635),
    "thermocouples": (0, 0.805564, 748647.9, 1.611133),
}

FORMS = {"constant", "relative", "linear", "quadrature", "interval", "matrix"}


@pytest.fixture(scope="module")
def years(cmcgen):
    return {year: cmcgen.json("check", EXAMPLE, "--year", year) for year in (2023, 2024, 2025)}


def budgets_of(year):
    return {budget["id"]: budget for budget in year["budgets"]}


def findings_of(year):
    return sorted((f["code"], f["budget"], bool(f["justified"])) for f in year["findings"])


def test_every_budget_has_an_expected_result(years):
    assert set(budgets_of(years[2025])) == set(RECOMPUTED)


@pytest.mark.parametrize("id", RECOMPUTED)
def test_totals(years, id):
    value, *spread = RECOMPUTED[id]
    budget = budgets_of(years[2025])[id]
    assert budget["value"] == pytest.approx(value, rel=1e-10)
    assert [budget["u"], budget["dof"], budget["U"]] == pytest.approx(spread, rel=1e-6)


def test_every_form_is_both_declared_and_derived(years):
    cmcs = [budget["cmc"] for budget in years[2025]["budgets"] if "cmc" in budget]
    assert {cmc["form"] for cmc in cmcs if cmc["derived"]} == FORMS
    assert {cmc["form"] for cmc in cmcs if not cmc["derived"]} == FORMS


# Each is the independent U, where it binds, rounded up to two digits.
@pytest.mark.parametrize("id, text", [
    ("calipers-150", "12 µm"),  # 11.39
    ("weight-100g", "0,060 mg"),  # 0.05966
    ("dc-voltage", "5,6 µV/V"),  # 5.566 at 1 V
    ("pressure-transducers", "* 0,0095 %"),  # 0.009418 at 1 MPa, without the hysteresis
    ("digital-thermometers", "de 0,032 °C até 0,056 °C"),  # 0.03163 and 0.05509
])
def test_derived_cmcs(years, id, text):
    assert budgets_of(years[2025])[id]["cmc"]["text"].split() == text.split()


def test_a_derived_quadrature_covers_its_budget_closely(years):
    cmc = budgets_of(years[2025])["gauge-blocks"]["cmc"]
    for length in (0.5, 10, 25, 50, 75, 100):
        fixed = 11**2 + 18**2 / 3 + 13**2 / 5 + 25**2 / 3 + 8**2 / 3
        slope = 0.15**2 + (11.5 * 0.05) ** 2 / 6 + (2 * 0.4) ** 2 / 18
        expanded = 2 * math.sqrt(fixed + slope * length**2)
        assert expanded <= math.hypot(cmc["a"], cmc["b"] * length) <= 1.02 * expanded


def test_monte_carlo_bears_out_the_weight(years):
    simulation = budgets_of(years[2025])["weight-100g"]["monte_carlo"]
    assert simulation["agrees"] is True
    assert simulation["u"] == pytest.approx(RECOMPUTED["weight-100g"][1], rel=0.01)


def test_the_first_two_years_are_accepted_and_quiet(years):
    assert [year["accepted"] for year in years.values()] == [True, True, False]
    assert findings_of(years[2023]) == []
    assert findings_of(years[2024]) == [("scope-added", "steel-rules", True)]


def test_the_story_of_the_last_year(years):
    assert findings_of(years[2025]) == [
        ("budget-jump", "barometers", True),
        ("budget-jump", "bath", True),
        ("budget-jump", "digital-thermometers", True),
        ("cmc-lowered", "barometers", True),
        ("cmc-raised", "digital-thermometers", True),
        ("range-changed", "micrometers", False),
        ("scope-added", "ac-current", False),
    ]


def test_an_old_year_keeps_the_certificates_of_its_day(years):
    others = 0.005**2 / 3 + 0.002**2 + 0.0172**2 / 3 + 0.006**2 / 2
    for year, certified in ((2024, 0.0235), (2025, 0.049)):
        assert budgets_of(years[year])["bath"]["u"] == pytest.approx(math.sqrt((certified / 2) ** 2 + others))


def test_the_lower_cmc_is_not_in_force_until_it_is_accepted(cmcgen, tmp_path):
    lab = shutil.copytree(EXAMPLE, tmp_path / "lab")
    question = ("lookup", lab, "barometers", "--at", "p=1000")
    assert cmcgen.json(*question)["cmc"] == pytest.approx(0.16)
    cmcgen("accept", lab)
    assert cmcgen.json(*question)["cmc"] == pytest.approx(0.06)


@pytest.mark.parametrize("language, notice", [("pt-BR", "Laboratório fictício"), ("en", "Fictional laboratory")])
def test_it_builds_without_a_warning_and_says_that_it_is_fictional(cmcgen, tmp_path, language, notice):
    assert cmcgen("build", EXAMPLE, "--lang", language, "-o", tmp_path).stderr == ""
    assert notice in (tmp_path / "scope.html").read_text(encoding="utf-8")

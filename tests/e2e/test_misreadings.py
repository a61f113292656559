"""Ways of writing that could give a wrong number in silence, each beside a near one that is sound."""

import json
import math

import pytest
from pytest import approx

LENGTH = '<measurand symbol="l" unit="mm"/><range variable="L" to="100"/>'


@pytest.fixture
def evaluate(cmcgen, lab):
    """Gives a budget's result, having asserted that it draws `warning`, or no word at all."""
    def run(body, warning=None):
        done = cmcgen("eval", lab.budget(body), "--json")
        assert warning in done.stderr if warning else done.stderr == ""
        return json.loads(done.stdout)["budgets"][0]
    return run


@pytest.fixture
def refusal(cmcgen, lab):
    return lambda body: cmcgen("eval", lab.budget(body), status=2).stderr


@pytest.mark.parametrize("size", ["L * 10 ppm", "0.1 * L %", "abs(L) / 2 * 1 %", "10 ppm * L", "10 ppm * abs(L)"])
def test_the_reading_is_not_counted_twice(refusal, size):
    assert "already a part of the reading" in refusal(f'{LENGTH}<source u="{size}"/>')


@pytest.mark.parametrize("size, u", [("(0.1 + 0.001 * L) %", 0.2), ("(0.001 * L) %", 0.1), ("50 / L %", 0.5), ("2 * 5 ppm", 0.001)])
def test_a_part_of_the_reading_may_vary(evaluate, size, u):
    assert evaluate(f'{LENGTH}<source u="{size}"/>')["u"] == approx(u)


@pytest.mark.parametrize("angle", ["2°", "2[°]", "θ[°]", "4° / 2", "θ * pi / 180"])
def test_a_size_takes_an_angle_in_degrees(evaluate, angle):
    body = f'{LENGTH}<range variable="θ" unit="°" to="2"/><source u="0.01 + L * (1 - cos({angle}))"/>'
    assert evaluate(body)["u"] == approx(0.01 + 100 * (1 - math.cos(math.radians(2))))

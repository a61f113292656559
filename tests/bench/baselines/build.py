"""build YEAR_FOLDER OUTPUT_FOLDER: a year's budgets evaluated with SciPy, and their tables set with ReportLab."""

import csv
import json
import math
import sys
from collections.abc import Iterator
from pathlib import Path

from reportlab.platypus import Flowable

from baselines.budgets import (TOLERANCE, Budget, Point, Row, Source, Totals, as_json, check, cover, expression,
                               read_year, value)
from baselines.typesetting import HEADING, number, register_fonts, symbol, table, text, write_pdf


def contribution(source: Source, point: Point) -> float:
    return value(source.sensitivity, point) * value(source.size, point) / source.divisor


def evaluate(budget: Budget, point: Point) -> Totals:
    parts = [(contribution(source, point), source.dof) for source in budget.sources]
    return cover(budget, math.hypot(*(part for part, _ in parts)), parts)


def title(row: Row) -> str:
    return f"{row.budget.element.get('equipment')}. {row.budget.element.get('conditions', '')}"


def declared(row: Row) -> str:
    return row.budget.element.findall("cmc")[0].attrib["declared"]


def stated_totals(row: Row) -> Iterator[tuple[str, float, float]]:
    """The name of each total that an earlier report gives, with its stated and its recomputed value."""
    for element in row.budget.element.iter("stated"):
        variable, _, at = element.get("at", "").partition("=")
        point = {variable: float(at)} if at else row.budget.points[-1]
        totals = evaluate(row.budget, point)
        for name in ("u", "dof", "k", "expanded"):
            if name in element.attrib:
                yield name, value(expression(element.attrib[name]), point), getattr(totals, name)


def findings_of(row: Row) -> Iterator[tuple[str, str]]:
    if row.understated:
        yield "CMC abaixo da incerteza", (f"A CMC declarada, {declared(row)}, fica abaixo de U; a tolerância é de 5 %. "
                                          "Uma CMC tem de valer em toda a gama. Aumente a CMC ou corrija o balanço.")
    if not row.budget.sources:
        yield "CMC sem balanço", "Nenhuma fonte de incerteza sustenta a CMC. Acrescente as fontes ou retire a linha."
    elif all(source.element.get("kind") != "repeatability" for source in row.budget.sources):
        yield "Falta a repetibilidade", "Uma CMC tem de incluir a repetibilidade. Acrescente leituras ou a fonte."
    differences = [f"{name} = {number(stated)} em vez de {number(found)}" for name, stated, found in stated_totals(row)
                   if not math.isclose(stated, found, rel_tol=TOLERANCE)]
    if differences:
        yield "Total indicado não confere", (f"Os totais indicados não conferem com o recálculo: "
                                             f"{'; '.join(differences)}. Verifique as fontes e o documento de origem.")


def scope_line(row: Row) -> list[str]:
    element = row.budget.element
    ends = dict.fromkeys(number(x) for index in (0, -1) for x in row.budget.points[index].values())
    return [element.get("equipment", ""), " até ".join(ends), element.get("conditions", ""), declared(row),
            element.get("procedure", "")]


def scope_table(rows: list[Row]) -> Flowable:
    return table({"Instrumento": 110, "Gama": 60, "Condições": 100, "CMC": 90, "Método": 90},
                 [scope_line(row) for row in rows])


def margin_line(row: Row) -> list[str]:
    cmc, expanded = value(row.budget.declared, row.budget.points[-1]), row.totals.expanded
    return [title(row), number(expanded), number(cmc), number(100 * (cmc / expanded - 1)) if expanded else ""]


def source_line(source: Source, row: Row) -> list[str | Flowable]:
    element, point = source.element, row.budget.points[-1]
    size, part = value(source.size, point), contribution(source, point)
    figures = [source.divisor, size / source.divisor, value(source.sensitivity, point), part, source.dof,
               100 * (part / row.totals.u) ** 2]
    shape = element.get("distribution", "normal" if source.divisor == 1 else "rectangular")
    return [symbol(element.get("symbol", "")), element.get("name", ""), number(size), shape[:6], *map(number, figures)]


def sheet(row: Row, findings: list[tuple[str, str]]) -> Iterator[Flowable]:
    element, totals = row.budget.element, row.totals
    yield text(element.get("equipment", ""), HEADING)
    yield table({"Mensuranda": 70, element.findall("measurand")[0].get("name", ""): 380},
                [["Condições", element.get("conditions", "")], ["Método", element.get("procedure", "")],
                 ["CMC", declared(row)]])
    if row.budget.sources:
        results = {"Incerteza-padrão combinada": totals.u, "Fator de expansão": totals.k,
                   "Incerteza expandida": totals.expanded}
        yield table({"Símbolo": 55, "Fonte": 120, "Valor": 40, "Distr.": 32, "Div.": 27, "u(x)": 40, "c": 40,
                     "u(y)": 40, "ν": 22, "Peso": 34},
                    [*(source_line(source, row) for source in row.budget.sources),
                     *(["", name, *[""] * 5, number(figure), "", ""] for name, figure in results.items())])
    if stated := [[name, number(given), number(found)] for name, given, found in stated_totals(row)]:
        yield table({"Totais": 70, "Indicados": 70, "Recalculados": 70}, stated)
    yield from (text(f"{name}. {message}") for name, message in findings)
    yield from (text(note.text or "") for note in element.iter("note"))


def review(rows: list[Row]) -> Iterator[Flowable]:
    findings = [list(findings_of(row)) for row in rows]
    yield scope_table(rows)
    yield table({"Balanço": 130, "Constatação": 320},
                [[title(row), f"{name}. {message}"] for row, own in zip(rows, findings) for name, message in own])
    yield table({"Balanço": 270, "U": 60, "CMC": 60, "Margem": 60}, [margin_line(row) for row in rows])
    for row, own in zip(rows, findings):
        yield from sheet(row, own)


def main() -> None:
    year, output = map(Path, sys.argv[1:])
    rows = [check(budget, evaluate) for budget in read_year(year)]
    register_fonts()
    output.mkdir(exist_ok=True)
    write_pdf(output / "review.pdf", list(review(rows)))
    write_pdf(output / "scope.pdf", [scope_table(rows)])
    with open(output / "scope.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(map(scope_line, rows))
    (output / "results.json").write_text(json.dumps(as_json(rows)), encoding="utf-8")


if __name__ == "__main__":
    main()

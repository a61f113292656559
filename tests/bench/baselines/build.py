"""build YEAR_FOLDER OUTPUT_FOLDER: a year's budgets evaluated with SciPy, and their tables set with ReportLab."""

import csv
import json
import math
import sys
from collections.abc import Sequence
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Flowable, Paragraph, SimpleDocTemplate, Table

from baselines.budgets import Budget, Point, Row, Source, Totals, as_json, check, cover, read_year, value

FONTS = Path("/usr/share/fonts/truetype/lato")
BODY = ParagraphStyle("body", fontName="Lato-Regular", fontSize=8, leading=10)
HEADING = ParagraphStyle("heading", fontName="Lato-Bold", fontSize=11, leading=14, spaceBefore=12, spaceAfter=6)
TABLE_STYLE = [("FONT", (0, 0), (-1, -1), "Lato-Regular", 8), ("FONT", (0, 0), (-1, 0), "Lato-Bold", 8),
               ("BACKGROUND", (0, 0), (-1, 0), "#dde5ee"), ("LINEBELOW", (0, 0), (-1, -1), 0.3, "#999999")]


def contribution(source: Source, point: Point) -> float:
    return value(source.sensitivity, point) * value(source.size, point) / source.divisor


def evaluate(budget: Budget, point: Point) -> Totals:
    parts = [(contribution(source, point), source.dof) for source in budget.sources]
    return cover(budget, math.hypot(*(part for part, _ in parts)), parts)


def number(figure: float) -> str:
    return f"{figure:.3g}".replace(".", ",").replace("inf", "∞")


def text(content: str, style: ParagraphStyle = BODY) -> Paragraph:
    return Paragraph(escape(content), style)


def table(columns: dict[str, int], lines: Sequence[Sequence[str]]) -> Table:
    """Only the wide columns wrap, since a Paragraph costs far more than a string."""
    widths = list(columns.values())
    cells = [[text(cell) if width >= 80 else cell for cell, width in zip(line, widths)] for line in lines]
    return Table([list(columns), *cells], widths, style=TABLE_STYLE, repeatRows=1)


def scope_line(row: Row) -> list[str]:
    element = row.budget.element
    ends = dict.fromkeys(number(x) for index in (0, -1) for x in row.budget.points[index].values())
    return [element.get("equipment", ""), " a ".join(ends), element.get("conditions", ""),
            element.findall("cmc")[0].attrib["declared"], element.get("procedure", "")]


def scope_table(rows: list[Row]) -> Table:
    return table({"Equipamento": 110, "Gama": 60, "Condições": 100, "CMC": 90, "Método": 90},
                 [scope_line(row) for row in rows])


def verdict_table(rows: list[Row]) -> Table:
    return table({"Equipamento": 220, "CMC": 70, "U": 70, "Veredicto": 70},
                 [[row.budget.element.get("equipment", ""), number(value(row.budget.declared, row.budget.points[-1])),
                   number(row.totals.expanded), "subestimada" if row.understated else ""] for row in rows])


def source_line(source: Source, row: Row) -> list[str]:
    point = row.budget.points[-1]
    size, part = value(source.size, point), contribution(source, point)
    figures = [size, source.divisor, size / source.divisor, value(source.sensitivity, point), part, source.dof,
               100 * (part / row.totals.u) ** 2]
    return [source.element.get("symbol", ""), source.element.get("name", ""), *map(number, figures)]


def annex_entry(row: Row) -> list[Flowable]:
    entry = [text(row.budget.element.get("equipment", ""), HEADING)]
    if row.totals.u > 0:
        totals = row.totals
        entry.append(table({"Símbolo": 55, "Fonte": 130, "Valor": 42, "Divisor": 35, "u": 42, "c": 42, "c·u": 42,
                            "ν": 28, "%": 35}, [source_line(source, row) for source in row.budget.sources]))
        entry.append(text(f"u = {number(totals.u)}; ν = {number(totals.dof)}; k = {number(totals.k)}; "
                          f"U = {number(totals.expanded)}"))
    return entry + [text(note.text or "") for note in row.budget.element.iter("note")]


def main() -> None:
    year, output = map(Path, sys.argv[1:])
    rows = [check(budget, evaluate) for budget in read_year(year)]
    for face in ("Lato-Regular", "Lato-Bold"):
        pdfmetrics.registerFont(TTFont(face, FONTS / f"{face}.ttf"))

    output.mkdir(exist_ok=True)
    annex = [flowable for row in rows for flowable in annex_entry(row)]
    SimpleDocTemplate(str(output / "review.pdf"), pagesize=A4).build([scope_table(rows), verdict_table(rows), *annex])
    SimpleDocTemplate(str(output / "scope.pdf"), pagesize=A4).build([scope_table(rows)])
    with open(output / "scope.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(map(scope_line, rows))
    (output / "results.json").write_text(json.dumps(as_json(rows)), encoding="utf-8")


if __name__ == "__main__":
    main()

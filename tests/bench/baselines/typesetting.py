"""Paragraphs and tables in ReportLab, in the review's typeface."""

from collections.abc import Sequence
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Flowable, Paragraph, SimpleDocTemplate, Table

FONTS = Path("/usr/share/fonts/truetype/lato")
BODY = ParagraphStyle("body", fontName="Lato-Regular", fontSize=8, leading=10)
HEADING = ParagraphStyle("heading", fontName="Lato-Bold", fontSize=11, leading=14, spaceBefore=12, spaceAfter=6)
TABLE_STYLE = [("FONT", (0, 0), (-1, -1), "Lato-Regular", 8), ("FONT", (0, 0), (-1, 0), "Lato-Bold", 8),
               ("BACKGROUND", (0, 0), (-1, 0), "#dde5ee"), ("LINEBELOW", (0, 0), (-1, -1), 0.3, "#999999")]
WRAPPING_WIDTH = 90


def register_fonts() -> None:
    for face in ("Lato-Regular", "Lato-Bold"):
        pdfmetrics.registerFont(TTFont(face, FONTS / f"{face}.ttf"))


def number(figure: float) -> str:
    return f"{figure:.3g}".replace(".", ",").replace("inf", "∞")


def text(content: str, style: ParagraphStyle = BODY) -> Flowable:
    return Paragraph(escape(content), style)


def symbol(name: str) -> Flowable:
    base, _, subscript = escape(name).partition("_")
    return Paragraph(f"{base}<sub>{subscript}</sub>", BODY) if subscript else name


def table(columns: dict[str, int], lines: Sequence[Sequence[str | Flowable]]) -> Flowable:
    """Only the wide columns wrap, since a Paragraph costs far more than a string."""
    widths = list(columns.values())
    cells = [[text(cell) if width >= WRAPPING_WIDTH else cell for cell, width in zip(line, widths)] for line in lines]
    return Table([list(columns), *cells], widths, style=TABLE_STYLE, repeatRows=1, spaceAfter=6)


def write_pdf(path: Path, content: list[Flowable]) -> None:
    SimpleDocTemplate(str(path), pagesize=A4).build(content)

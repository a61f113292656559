"""A fictional laboratory with every form of CMC, and readers for what `build` writes."""

import csv
import subprocess
from xml.sax.saxutils import quoteattr

HOSTILE = '=1+1 <b>*x*</b> {{lab}} "q" &amp; </script>'
LONG = " ".join(["Extraordinarily long name of an instrument"] * 12) + " " + "W" * 150 + " END"
SOURCE = '<source symbol="r" name="Secret source" kind="repeatability" u="1e-9"/>'

# id: the measurand's unit, the ranges, the CMC.
FORMS = {
    "constant": ("mg", '<range variable="m" unit="g" at="1"/>', '<cmc declared="0,010"/>'),
    "relative": ("kN", '<range variable="F" unit="kN" from="1" to="100"/>', '<cmc declared="0,31 %" excludes-device="true"/>'),
    "linear": ("mm", '<range variable="L" unit="mm" above="100" to="1000"/>', '<cmc unit="µm" declared="1,3 + L/300"/>'),
    "quadrature": ("nm", '<range variable="L" unit="mm" from="0,5" below="100"/>', '<cmc declared="Q[28; 0,5 * L]"/>'),
    "interval": ("°C", '<range variable="t" unit="°C" from="-40" to="200"/>',
                 '<cmc form="interval" declared="0,30" declared-to="0,50"/>'),
    "negative": ("kPa", '<range variable="p" unit="kPa" from="-90" to="-10"/>', '<cmc declared="0,020 + 0,10 %"/>'),
    "formula": ("A", '<range variable="I" unit="A" from="1" to="20"/><range variable="f" unit="Hz" from="40" to="400"/>',
                '<cmc declared="0,002 * sqrt(I) + 1e-7 * f^2 + max(0,01 %; 0,001)"/>'),
    "matrix": ("mV", '<range variable="V" unit="V" from="1" to="100" steps="10"/>'
                     '<range variable="f" unit="kHz" from="0,05" to="100" steps="1; 20"/>',
               '<cmc form="matrix" declared="1,1; 1,2; 1,3 | 21; 22; 23"/>'),
}


def add_row(lab, id, unit="mm", ranges='<range variable="L" unit="mm" to="100"/>', cmc='<cmc declared="0,02"/>',
            source=SOURCE, year=2025, **attributes):
    text = " ".join(f"{name}={quoteattr(value)}" for name, value in attributes.items())
    lab.budget(f'<measurand symbol="y" unit="{unit}"/>\n{ranges}\n{source}\n{cmc}', id, year, text)


def add_forms(lab):
    for id, (unit, ranges, cmc) in FORMS.items():
        add_row(lab, id, unit, ranges, cmc, equipment=f"Padrão {id}", area="length" if "L" in ranges else "other",
                procedure="PT-01", category="0", service="calibration")


def add_understated(lab, justification=""):
    add_row(lab, "low", source='<source symbol="r" kind="repeatability" u="1"/>' + justification, equipment="Low")


def add_hostile(lab):
    """The same text wherever a user can put one."""
    text = quoteattr(HOSTILE)
    lab.write("lab.xml", f'<lab format="1" name={text} accreditation={text} document-code={text} language="en">'
                         f'<area id="a" name={text}/><notice>{text[1:-1]}</notice></lab>')
    add_row(lab, "hostile", area="a", equipment=HOSTILE, conditions=HOSTILE, procedure=HOSTILE)


def set_lab(lab, attributes="", body="", language="en"):
    lab.write("lab.xml", f'<lab format="1" name="Fictional laboratory" language="{language}" {attributes}>{body}</lab>')


def build(cmcgen, lab, *options):
    folder = lab.path.parent / "out"
    cmcgen("build", lab, "-o", folder, *options)
    return folder


def pdf_pages(path, *options):
    """The text of each page, with each run of white space as one space."""
    text = subprocess.run(["pdftotext", *options, path, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def csv_lines(path, delimiter=","):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))

"""scope.pdf, read back with pdftotext and qpdf."""

import subprocess

import pytest
from scope_lab import HOSTILE, LONG, add_forms, add_hostile, add_row, add_understated, build, pdf_pages, set_lab

NOTE = "A CMC with an asterisk leaves out"


def pages(cmcgen, lab, *options):
    path = build(cmcgen, lab, *options) / "scope.pdf"
    subprocess.run(["qpdf", "--check", path], check=True, capture_output=True)
    return pdf_pages(path, "-raw")


def add_many(lab, count=80):
    for n in range(count):
        add_row(lab, f"r{n}", equipment=f"Gauge {n}", area="length")


def test_every_form_is_printed_and_no_budget(cmcgen, lab):
    add_forms(lab)
    add_row(lab, "internal", cmc="", equipment="Not in the scope")
    text = " ".join(pages(cmcgen, lab))
    for printed in ["0.010 mg", "* 0.31 %", "(1.3 + L/300) µm", "> 100 mm to 1000 mm", "0.30 °C to 0.50 °C",
                    "1.1 mV", "23 mV", "PT-01", "Length", "about 95 %", "Category 0", "Q[a; b] stands", "linearly"]:
        assert printed in text
    for absent in ["±", "Secret source", "Not in the scope", "DRAFT", "Category 1"]:
        assert absent not in text


def test_plus_minus_on_request(cmcgen, lab):
    set_lab(lab, 'plus-minus="true"')
    add_row(lab, "a")
    assert "±0.02mm" in pages(cmcgen, lab)[0].replace(" ", "")


def test_an_instrument_is_named_once_for_its_ranges(cmcgen, lab):
    add_row(lab, "a", equipment="Calipers")
    add_row(lab, "b", ranges='<range variable="L" unit="mm" above="100" to="300"/>', equipment="Calipers")
    [page] = pages(cmcgen, lab)
    assert page.count("Calipers") == 1 and page.count("0.02 mm") == 2


def test_areas_follow_the_laboratorys_order(cmcgen, lab):
    set_lab(lab, body='<area id="z" name="Zulu"/><area id="a" name="Alfa"/>')
    add_row(lab, "a", area="a")
    add_row(lab, "z", area="z")
    [page] = pages(cmcgen, lab)
    assert page.index("Zulu") < page.index("Alfa")


def test_the_asterisks_note_is_on_just_the_pages_that_need_it(cmcgen, lab):
    add_many(lab)
    for n in (0, 79):
        add_row(lab, f"r{n}", cmc='<cmc declared="0,03" excludes-device="true"/>', equipment=f"Gauge {n}", area="length")
    printed = pages(cmcgen, lab)
    noted = [NOTE in page for page in printed]
    assert noted == ["* 0.03 mm" in page for page in printed]
    assert noted.count(True) == 2 and False in noted


def test_an_unjustified_error_marks_every_page_but_is_not_shown(cmcgen, lab):
    add_many(lab)
    add_understated(lab)
    printed = pages(cmcgen, lab)
    assert len(printed) > 1 and all("DRAFT" in page for page in printed)
    assert "understated" not in " ".join(printed)


def test_another_coverage_is_named_with_its_rows(cmcgen, lab):
    for id, policy in dict(a="", b='<policy probability="99"/>', c="", d='<policy k="3"/>').items():
        add_row(lab, id, cmc=policy + '<cmc declared="0,02"/>')
    [page] = pages(cmcgen, lab)
    assert "for the service, with a coverage probability of about 95 %" in page
    assert "For no. 2, the CMC is stated with a coverage probability of 99 %" in page
    assert "For no. 4, the CMC is stated with a coverage factor k = 3" in page


@pytest.mark.parametrize("language, expected", [
    ("pt-PT", ["Gama", "0,02 mm", "31 de dezembro de 2025", "Edição 3", "Página 1 de 1"]),
    ("pt-BR", ["Faixa", "0,02 mm", "probabilidade de abrangência"]),
    ("en", ["Range", "0.02 mm", "RQ-9", "Edition 3", "Accreditation L0000", "Page 1 of 1"]),
])
def test_language_and_identity(cmcgen, lab, language, expected):
    set_lab(lab, 'accreditation="L0000" document-code="RQ-9" edition="3"')
    add_row(lab, "a")
    [page] = pages(cmcgen, lab, "--lang", language)
    assert [text for text in expected if text not in page] == []


def test_names_stay_text(cmcgen, lab):
    add_hostile(lab)
    text = "".join(pages(cmcgen, lab)).replace(" ", "")
    # The name, accreditation, code, notice, area, instrument, conditions and method.
    assert text.count(HOSTILE.replace(" ", "")) >= 8


def test_a_very_long_name_is_whole_and_on_the_page(cmcgen, lab):
    add_row(lab, "a", equipment=LONG, conditions=LONG, procedure=LONG)
    within_margins = ["-raw", "-x", "30", "-y", "0", "-W", "540", "-H", "842"]
    text = " ".join(pdf_pages(build(cmcgen, lab) / "scope.pdf", *within_margins))
    assert text.count("W") == 450 and "0.02 mm" in text


def test_a_year_with_no_cmc_says_so(cmcgen, lab):
    add_row(lab, "a", cmc="")
    assert "declares no CMC" in pages(cmcgen, lab)[0]


def test_the_note_on_categories_is_never_alone_on_a_page(cmcgen, lab):
    for n in range(60):
        add_row(lab, f"r{n}", equipment=f"Gauge {n}", category="0")
        found = pages(cmcgen, lab) if n >= 20 else []
        if len(found) > 1:
            break
    assert len(found) == 2
    assert "Category 0" in found[1] and "Gauge" in found[1]

"""The man page and the completion hold every command and option that --help shows."""

import re
import subprocess

import pytest
from conftest import PROGRAM, ROOT


def output_of(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, **options)
    assert done.stderr == ""
    return done.stdout


@pytest.fixture(scope="module")
def helps(cmcgen):
    """Each command's help. Their names come from an error, not from the overview that the scripts read."""
    names = cmcgen("zzzzzz", status=2).stderr.split("use one of: ")[1].strip().split(", ")
    assert {"init", "build", "new-year"} < set(names)
    return {name: cmcgen(name, "--help").stdout for name in names}


def options_in(help):
    return re.findall(r"^ +(?:-., )?(--\S+)", help, re.MULTILINE)


def completions(*words):
    script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
              '_cmcgen "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
    return output_of("bash", "-c", script, "bash", ROOT / "packaging" / "cmcgen.bash", PROGRAM, *words).split()


def test_the_man_page_has_every_line_of_every_help(helps):
    source = output_of(ROOT / "packaging" / "make-man", PROGRAM)
    page = " ".join(output_of("groff", "-k", "-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=300n", input=source).split())
    for help in helps.values():
        lines = [line for line in help.replace("…", "...").splitlines() if not re.search("--help|^\\w+:$", line)]
        assert " ".join(" ".join(lines).removeprefix("Usage:").split()) in page
    assert "@" not in page and "EXIT STATUS" in page


def test_the_man_page_names_the_variables_that_the_program_reads():
    page = (ROOT / "packaging" / "cmcgen.1.in").read_text()
    read = {name for file in (ROOT / "generator").rglob("*.c") for name in re.findall(r'getenv\("(\w+)"', file.read_text())}
    assert {name for name in read if f".B {name}\n" not in page} == {"TERM"}


def test_completion_offers_every_command_and_option(helps):
    assert set(completions("")) == {*helps, "--help", "--version"}
    for name, help in helps.items():
        assert completions(name, "-") == options_in(help)


def test_completion_narrows_and_leaves_files_to_the_shell():
    assert completions("bu") == ["build"]
    assert completions("build", "lab", "--st") == ["--strict"]
    assert completions("build", "--lang", "") == ["pt-PT", "pt-BR", "en"]
    assert completions("build", "") == completions("nonsense", "-") == []

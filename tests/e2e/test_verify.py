"""`cmcgen verify`."""

import hashlib
import os

import pytest
from scope_lab import add_row, build


def line_for(name, content):
    return f"{hashlib.sha256(content).hexdigest()}  {name}\n"


@pytest.fixture
def folder(cmcgen, lab):
    add_row(lab, "a")
    return build(cmcgen, lab)


def test_an_untouched_folder_passes_with_other_files_in_it(cmcgen, folder):
    (folder / "letter.txt").write_text("Dear client")
    assert cmcgen("verify", folder).stdout.count(": unchanged") == 6


def test_every_difference_is_named(cmcgen, folder):
    with open(folder / "scope.csv", "ab") as file:
        file.write(b" ")
    (folder / "review.pdf").unlink()
    sums = folder / "SHA256SUMS"
    sums.write_text("".join(line for line in sums.read_text().splitlines(True) if "scope.html" not in line))
    report = cmcgen("verify", folder, status=1).stdout.splitlines()
    assert {"scope.csv: changed", "review.pdf: missing", "scope.html: not listed", "scope.pdf: unchanged"} < set(report)
    assert report[-1] == "3 files differ from SHA256SUMS."


def test_a_list_that_went_through_windows(cmcgen, folder):
    sums = folder / "SHA256SUMS"
    lines = [f"{line[:64].upper()} *{line[66:]}\r\n" for line in sums.read_text().splitlines()]
    sums.write_bytes("".join(lines).encode("utf-8-sig"))
    assert cmcgen("verify", folder).stdout.count(": unchanged") == 6


@pytest.mark.parametrize("text, message", [
    (None, "SHA256SUMS: error: missing"), ("\n", "no file is listed"),
    ("\nabc  scope.pdf\n", "SHA256SUMS:2: error: expected"), ("0" * 64, "SHA256SUMS:1: error: expected"),
])
def test_a_list_that_cannot_be_used(cmcgen, tmp_path, text, message):
    if text:
        (tmp_path / "SHA256SUMS").write_text(text)
    assert message in cmcgen("verify", tmp_path, status=2).stderr


@pytest.mark.parametrize("name", ["../outside", "{parent}/outside", "up/outside", ".."])
def test_a_name_that_leads_out_of_the_folder_is_refused(cmcgen, tmp_path, name):
    (tmp_path / "outside").write_bytes(b"x")
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / "up").symlink_to(tmp_path)
    (folder / "SHA256SUMS").write_text(line_for(name.format(parent=tmp_path), b"x"))
    done = cmcgen("verify", folder, status=2)
    assert "SHA256SUMS:1: error" in done.stderr and done.stdout == ""


def test_links_and_pipes_are_not_read(cmcgen, folder, tmp_path):
    (folder / "scope.csv").symlink_to((folder / "scope.csv").rename(tmp_path / "scope.csv"))
    (folder / "scope.pdf").unlink()
    os.mkfifo(folder / "scope.pdf")
    assert cmcgen("verify", folder, status=1).stdout.count("not a regular file") == 2
    (folder / "SHA256SUMS").symlink_to((folder / "SHA256SUMS").rename(tmp_path / "SHA256SUMS"))
    assert "not a regular file" in cmcgen("verify", folder, status=2).stderr

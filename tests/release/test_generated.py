"""What the repository keeps of its generated files, and the manual's links."""

import io
import json
import re
import zipfile
from xml.etree.ElementTree import canonicalize

import pytest

from tests.support import ROOT, THOROUGH
from tools.reference import pages
from xl_diaphragm.books.templates import OFFERED, selftest, template_bytes
from xl_diaphragm.calc import calculate

pytestmark = pytest.mark.slow

STALE = "stale: run python -m tools.generate"
IMPLIED = ("nbcc-blank", "nbcc-fr", "nbcc-plan-blank")  # whatever changes these changes nbcc or a French blank too


def parts(source):
    """Calculated here, so that another processor's rounding makes no difference."""
    with zipfile.ZipFile(io.BytesIO(calculate(source).to_bytes())) as package:
        return {name: canonicalize(package.read(name).decode()) for name in package.namelist()}


@pytest.mark.parametrize("name", [name for name in OFFERED if THOROUGH or name not in IMPLIED])
def test_the_committed_workbook_is_current(name):
    kept, fresh = parts(ROOT / "workbooks" / f"{name}.xlsx"), parts(template_bytes(name))
    assert [part for part in kept | fresh if kept.get(part) != fresh.get(part)] == [], STALE


def test_the_self_test_passes_and_covers_every_function():
    assert json.loads(selftest.STORED.read_text(encoding="utf-8")).keys() == selftest.current_values().keys(), STALE
    result = calculate(template_bytes("selftest"))
    rows = [address[1:] for (sheet, address), value in result.cells.items() if value in ("FAILS", "ERROR")]
    assert [result.value(f"'Self-test'!A{row}") for row in rows] == []
    assert result.value("selftest_result") == "OK"


def test_the_self_test_fails_on_a_wrong_number(monkeypatch, tmp_path):
    stored = json.loads(selftest.STORED.read_text(encoding="utf-8"))
    stored["RSA_SHEAR"][7][1] *= 1.001
    monkeypatch.setattr(selftest, "STORED", tmp_path / "stored.json")
    selftest.STORED.write_text(json.dumps(stored))
    result = calculate(selftest.build("en").to_bytes())
    assert result.value("selftest_result") == "FAILS"
    assert list(result.cells.values()).count("FAILS") == 2


def test_the_reference_and_the_coverage_table_are_current():
    assert [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text] == [], STALE


def test_every_link_in_the_manual_leads_somewhere():
    def anchors(page):
        text = re.sub(r"\]\([^)]*\)", "", page.read_text(encoding="utf-8"))
        headings = re.findall(r"(?m)^#+ (.*)", text) + re.findall(r'<a id="(.*?)">', text)
        return {"", *(re.sub(r"[^\w\- ]", "", heading).lower().replace(" ", "-") for heading in headings)}

    broken, known = [], {}
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")):
        for link, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")):
            target = (page.parent / link).resolve() if link else page
            if anchor and target.is_file() and target not in known:
                known[target] = anchors(target)
            if not target.exists() or anchor not in known.get(target, {""}):
                broken.append(f"{page.name}: {link}#{anchor}")
    assert known
    assert broken == []

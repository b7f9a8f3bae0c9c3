"""The ribbon in French, and the language of each message, run in the VBA interpreter."""

import re
import zipfile
from xml.etree import ElementTree

import pytest

from tests.books.test_nlth import design_book
from tests.hosts.excel.interpreter import Excel
from tests.hosts.excel.mocked_xlwings import Dll
from tests.hosts.excel.test_addin import assert_within_limits
from tests.hosts.excel.test_ribbon import book_with, wait
from xl_diaphragm.books.templates import OFFERED
from xl_diaphragm.hosts.excel import registration
from xl_diaphragm.hosts.excel.addin import sources, write_addin
from xl_diaphragm.hosts.excel.places import ADDIN_NAME, PRIVATE


@pytest.fixture(scope="module")
def french_addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("french") / ADDIN_NAME
    write_addin(path, PRIVATE, language="fr")
    return path


def controls(addin):
    with zipfile.ZipFile(addin) as package:
        return [each.attrib for each in ElementTree.fromstring(package.read("customUI/customUI.xml")).iter()]


def test_the_french_ribbon_differs_in_its_words_and_in_nothing_else(addin, french_addin):
    same = set()
    for english, french in zip(controls(addin), controls(french_addin), strict=True):
        assert english.keys() == french.keys()
        assert {key for key in english if english[key] != french[key]} <= {"label", "supertip"}
        same |= {french[key] for key in ("label", "supertip") if key in french and french[key] == english[key]}
    assert same == {"xl_diaphragm", *(each.title for each in OFFERED.values() if each.language == "fr")}


def test_its_vba_keeps_within_the_limits_and_has_no_sentence_in_one_language():
    for source in sources(PRIVATE, "fr").values():
        assert_within_limits(source)
        code = [line for line in source.splitlines() if not line.strip().startswith("'") and "xldSay(" not in line]
        assert not [text for line in code for text in line.split('"')[1::2] if re.search(r"[a-z]{2} [a-z]{2}", text)]


def test_with_no_template_in_front_a_message_is_in_the_ribbons_language(french_addin, server, tmp_path):
    excel = Excel(french_addin, Dll(server))
    assert excel.click("run")[0].startswith("Ouvrez d'abord un classeur. S'il est ouvert en mode protégé")
    excel.model.open_workbook(book_with(tmp_path / "a.xlsx", protect=True, A1=1))
    assert excel.click("repair") == [
        "Formules qui utilisent xl_diaphragm et qui ont été saisies de nouveau : 0.\n"
        "La feuille Sheet est protégée. Ôtez sa protection, puis cliquez sur « Réparer le classeur »."
    ]
    assert "a.xlsx ne provient pas du gabarit" in excel.click("upgrade")[0]


def test_a_french_workbook_is_spoken_of_in_french_under_an_english_ribbon(excel, tmp_path):
    excel.model.open_workbook(design_book(tmp_path / "Toit.xlsx", xld_language="fr", hn="8 m"))
    excel.click("run")
    assert all(re.match(r"Analyse temporelle \d+ % : ", text) for text in wait(excel))
    (said,) = excel.messages
    assert said.startswith("L'analyse temporelle a échoué : ") and "valeur attendue : un nombre" in said


@pytest.mark.parametrize(
    ("office", "windows", "expected"),
    [
        ({"UILanguageTag": "fr-fr"}, "en", "fr"),
        ({"UILanguageTag": "en-us", "UILanguage": 1036}, "fr", "en"),
        ({"UILanguage": 3084}, "en", "fr"),
        ({"UILanguage": 4105}, "fr", "en"),
        ({"UILanguage": 0}, "fr", "fr"),
    ],
)
def test_the_ribbon_follows_office_and_then_windows(monkeypatch, office, windows, expected):
    monkeypatch.setattr(registration, "excel_versions", lambda: ["16.0"])
    monkeypatch.setattr(registration, "values", lambda hive, path: office)
    monkeypatch.setattr(registration, "system_language", lambda: windows)
    assert registration.display_language() == expected

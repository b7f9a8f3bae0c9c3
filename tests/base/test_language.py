"""The French catalogue has every text of the source, and is the one that the program reads."""

import copy
import pickle
from string import Formatter

import openpyxl
import pytest

from tools import translations
from xl_diaphragm.base.french import COMPILED
from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.design.nbcc.method import NBCC
from xl_diaphragm.records.record import Contradiction


@pytest.fixture(scope="module")
def catalogue():
    return translations.current()


def test_no_text_lacks_its_french(catalogue):
    assert len(catalogue) > 1700
    assert [message.id for message in catalogue if not message.string] == []


def test_the_compiled_catalogue_is_current(catalogue):
    """Run `python -m tools.translations`."""
    assert translations.compiled(catalogue) == COMPILED.read_bytes()


@pytest.mark.parametrize("call", ['Words(f"row {i}")', "Words(text)", 'Words("a " + "b")'])
def test_a_text_that_is_put_together_first_is_refused(call):
    with pytest.raises(ValueError, match="must take literals"):
        list(translations.texts_in(call))


def test_every_french_text_can_take_the_parts_of_its_english(catalogue):
    def marks(text):
        names = [name for _, name, _, _ in Formatter().parse(text) if name is not None]
        return {name or str(names[:at].count("")) for at, name in enumerate(names) if not name or name.isalnum()}

    assert [each.id for each in catalogue if each.id and not marks(each.string) <= marks(each.id)] == []


def test_a_context_chooses_between_two_french_texts():
    assert [translate(text, "fr") for text in (Words("Column"), Words("Column", "of a table"))] == ["Poteau", "Colonne"]


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda text: pickle.loads(pickle.dumps(text))])
def test_a_formatted_text_keeps_its_french_and_its_class(copied):
    text = copied(Contradiction("{}, S at {:g} s,").format(Words("Column"), 0.5))
    assert (type(text), text, text.french) == (Contradiction, "Column, S at 0.5 s,", "Poteau, S à 0,5 s,")


def test_every_option_that_a_stored_french_workbook_offers_is_still_read():
    """Rewording one in the catalogue would otherwise turn a stored input into an error."""
    book = openpyxl.load_workbook(translations.PACKAGE / "books/upgrade/format-2/nbcc-fr.xlsx")
    read = []
    for label in book.defined_names.keys() & NBCC.fields.keys():
        ((sheet, cell),) = book.defined_names[label].destinations
        for rule in book[sheet].data_validations.dataValidation:
            if rule.type == "list" and rule.formula1.startswith('"') and cell.replace("$", "") in rule.sqref:
                read += [NBCC.fields[label].read(label, each, "SI") for each in rule.formula1.strip('"').split(",")]
    assert {"MD CBF T/O", "time history", "post-disaster"} <= set(read)

import codecs
import random

import pytest

from xl_diaphragm.base import tables
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.tables import decode, read_bytes
from xl_diaphragm.base.text import parse_number

FRENCH = "nom;L (m);W\r\nÉcole, aile 1;74,4;6,997\r\nAréna;30;1 200,5\r\n"


def split_table(text, name):
    return tables.split_table(text, name, {"a", "b", "name", "nom", "L", "W"}.__contains__)


def cells(text):
    return [row.cells for row in split_table(text, "t.csv").rows]


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "cp1252"),
        (b"", "utf-16"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-32"),
    ],
)
def test_every_encoding_gives_the_same_table(tmp_path, mark, encoding):
    (tmp_path / "t.csv").write_bytes(mark + FRENCH.encode(encoding))
    table = split_table(decode(read_bytes(tmp_path / "t.csv"), "t.csv"), "t.csv")
    assert [row.cells[0] for row in table.rows] == ["nom", "École, aile 1", "Aréna"]
    assert [parse_number(row.cells[2], "W", table.decimal) for row in table.rows[1:]] == [6.997, 1200.5]


@pytest.mark.parametrize(
    "text",
    [
        "a,b\n1,2",
        "a;b\n1;2\n",
        "a\tb\n1\t2",
        "a|b\n1|2",
        "sep=:\na:b\n1:2",
        '"a", "b"\n"1", "2"',
        "a,b,,\n,,,\n\n 1 ,2,,",
    ],
)
def test_delimiters(text):
    assert cells(text) == [["a", "b"], ["1", "2"]]


def test_decimal_commas_are_not_columns_whatever_the_title():
    table = cells("Projet 12, Montréal, QC\nname;L;W;B\nA;74,4;6997;49,6")
    assert table[1:] == [["name", "L", "W", "B"], ["A", "74,4", "6997", "49,6"]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize("title", ["É", "m/s²", "Séisme à Québec, l’été – µg", "ÉÉ;°;±"])
@pytest.mark.parametrize("body", ["", "-.123E-02-.456E-02\n" * 500, "*-=" * 500])
def test_text_that_is_not_prose_is_decoded_exactly(encoding, title, body):
    assert decode(f"{title}\n{body}".encode(encoding), "t") == f"{title}\n{body}"


def test_a_stray_byte_leaves_the_numbers_readable():
    assert cells(decode(b"name;L\nA\x81\xe9;74,4", "t.csv"))[1] == ["A\x81é", "74,4"]


def test_one_column():
    assert cells("mu\n1.5\n2") == [["mu"], ["1.5"], ["2"]]


def test_the_separator_is_that_of_the_headings():
    assert cells("Projet 12, Montréal, QC\nL;W\n60,5;30,2")[2] == ["60,5", "30,2"]
    assert cells("name,notes; remarks,L\nA,x; y; z,1")[1] == ["A", "x; y; z", "1"]
    assert cells("nom;L;W;# client, name, date\nA;1,5;2;x")[1] == ["A", "1,5", "2", "x"]


def test_a_semicolon_in_a_note_is_not_a_delimiter():
    assert cells("name,L,note\nA,1,new; check\nB,2,old; skip")[2] == ["B", "2", "old; skip"]


@pytest.mark.parametrize(
    ("text", "mark"), [("1,234;5", None), ("1,234;0,5", ","), ("1,234;0.5", "."), ("0,5;0.5", None)]
)
def test_the_decimal_mark_is_given_only_when_it_is_sure(text, mark):
    assert split_table("a;b\n" + text, "t.csv").decimal == mark


def test_rows_keep_their_numbers():
    rows = split_table("name\n\n,,\nname,L,W\nA,1,2", "t.csv").rows
    assert [row.line for row in rows] == [1, 4, 5]


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"", "is empty"),
        (b'a,b\n"A,1\nB,2\n', "row 2, has a quotation mark"),
        (b"%PDF-1.4 \x00 stream", "not a text"),
        (b"a\n" * 100_001, "100,000 rows"),
        (b"," * 2_000_001, "2,000,000 cells"),
        (b"\xff\xfea\x00b", "UTF-16"),
        (FRENCH.encode("utf-16-le"), "UTF-16 with a byte-order mark"),
        (FRENCH.encode("utf-16-be"), "UTF-16 with a byte-order mark"),
        (codecs.BOM_UTF8 + b"0.1\n0.2\nfin \xe9", "not a text file in UTF-8"),
    ],
    ids=range(9),
)
def test_refusals(data, reason):
    with pytest.raises(InputError, match=reason):
        split_table(decode(data, "t.csv"), "t.csv")


def test_any_bytes_give_rows_or_a_reason():
    rng = random.Random(1)
    pieces = [b'"', b",", b";", b"\t", b"\n", b"\r", b"1", b".", b" ", b"\xe9", b"\x00", b"\xff\xfe", b"sep=", b"a"]
    read = 0
    for _ in range(5000):
        try:
            table = split_table(decode(b"".join(rng.choices(pieces, k=rng.randrange(12))), "t"), "t")
        except InputError:
            continue
        read += 1
        assert all(row.cells[-1] for row in table.rows)
    assert read > 1000

"""Recalculates, as it opens, a workbook that calls our functions.

Calc loads an array formula uncalculated, and until something reads it, it passes no change on. Stored values may also
come from files that have changed since. This is Basic, so that LibreOffice loads no Python for anyone else's documents.
"""

from collections.abc import Iterable
from pathlib import Path

from lxml import etree

from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.files import write_bytes
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.markup import Element, parse_xml, remove_all, xml_bytes

OOR = "{http://openoffice.org/2001/registry}"
SETTINGS = "registrymodifications.xcu"
_BINDINGS = "/org.openoffice.Office.Events/ApplicationEvents/Bindings"
_EVENT = "OnStartApp"  # the macro of a document's event does not run where that document's own may not
_MACRO = "macro:///Standard.XlDiaphragm.XldWatch"  # in this form, one that has been removed is passed over in silence

_BASIC = r"""Sub XldWatch()
    If Not IsEmpty(XldListener) Then Exit Sub
    XldListener = CreateUnoListener("XldOn_", "com.sun.star.document.XDocumentEventListener")
    CreateUnoService("com.sun.star.frame.GlobalEventBroadcaster").addDocumentEventListener(XldListener)
End Sub

Sub XldOn_documentEventOccured(happening)
    If happening.EventName <> "OnLoadFinished" Then Exit Sub
    If Not HasUnoInterfaces(happening.Source, "com.sun.star.sheet.XSpreadsheetDocument") Then Exit Sub
    XldRecalculate(happening.Source)
End Sub

Sub XldOn_disposing(happening)
End Sub

Sub XldRecalculate(book)
    Dim wasModified As Boolean, sheet, chart
    If Not XldCallsUs(book) Then Exit Sub
    wasModified = book.isModified()
    book.calculateAll()
    If wasModified Then Exit Sub
    On Error Resume Next    ' at worst, Calc offers to save it
    For Each sheet In book.Sheets
        For Each chart In sheet.Charts    ' a workbook counts as modified while any of its charts does
            chart.EmbeddedObject.setModified(False)
        Next
    Next
    If book.isModified() Then book.setModified(False)
End Sub

Private Function XldCallsUs(book) As Boolean
    Dim ours As String, named As String, sheet, formulas, search, functionName
    ours = "{names}"
    XldCallsUs = True
    On Error GoTo Unknown
    named = XldDefinitions(book)
    For Each sheet In book.Sheets
        search = sheet.createSearchDescriptor()
        search.SearchRegularExpression = True
        search.SearchString = "\b(" & ours & ")\s*\("
        formulas = sheet.queryContentCells(com.sun.star.sheet.CellFlags.FORMULA)
        If formulas.Count > 0 Then
            If Not IsNull(formulas.findFirst(search)) Then Exit Function
        End If
        named = named & XldDefinitions(sheet)
    Next
    For Each functionName In Split(ours, "|")
        If InStr(1, named, functionName & "(", 1) > 0 Then Exit Function
    Next
    XldCallsUs = False
Unknown:
End Function

Private Function XldDefinitions(scope) As String
    Dim definition, found As String
    For Each definition In scope.NamedRanges
        found = found & definition.Content & " "
    Next
    XldDefinitions = found
End Function
"""


def basic_source(names: Iterable[str]) -> str:
    """`names` are the functions'."""
    return _BASIC.format(names="|".join(sorted(names)))


def read_xml(path: Path) -> Element:
    """A file of the profile."""
    try:
        return parse_xml(path.read_bytes())
    except etree.XMLSyntaxError as error:
        raise WrongKind(
            Words("{} is damaged; restore it, or reset the profile in LibreOffice's safe mode").format(path)
        ) from error


def _bindings(settings: Element) -> list[Element]:
    return [item for item in settings if item.get(f"{OOR}path", "").startswith(_BINDINGS)]


def _is_ours(item: Element) -> bool:
    return any(value.text == _MACRO for value in item.iter("value"))


def _takes_the_event(item: Element) -> bool:
    """LibreOffice names the event in the item's path, or in a node below it."""
    named = _EVENT in item.get(f"{OOR}path", "") or item.find(f"node[@{OOR}name='{_EVENT}']") is not None
    return named and any(value.text for value in item.iter("value"))


def is_bound(profile: Path) -> bool:
    """Whether LibreOffice runs XldWatch as it starts."""
    return (profile / SETTINGS).is_file() and any(map(_is_ours, _bindings(read_xml(profile / SETTINGS))))


def bind(profile: Path, wanted: bool) -> None:
    """Make or undo the setting of Tools > Customize > Events. An event takes one macro, and a user's own is left."""
    if not (profile / SETTINGS).is_file():
        return
    settings = read_xml(profile / SETTINGS)
    before = xml_bytes(settings)
    remove_all(filter(_is_ours, _bindings(settings)))
    if wanted and not any(map(_takes_the_event, _bindings(settings))):
        item = etree.SubElement(settings, "item", {f"{OOR}path": _BINDINGS})
        node = etree.SubElement(item, "node", {f"{OOR}name": _EVENT, f"{OOR}op": "replace"})
        url = etree.SubElement(node, "prop", {f"{OOR}name": "BindingURL", f"{OOR}op": "fuse"})
        etree.SubElement(url, "value").text = _MACRO
    if (after := xml_bytes(settings)) != before:
        write_bytes(profile / SETTINGS, after, force=True)

"""The built add-in, running in pyOpenVBA's VBA interpreter and its model of Excel.

What that model lacks is added here and recorded. `dll` stands for xlwings' DLL: `load(path)` and
`activate(command, mode)`, which gives a function for CallUDF or the text of its failure.
"""

import re
import shutil
from pathlib import Path

from pyopenvba import ExcelFile, VBAModuleKind
from pyopenvba.apps.excel import Application, ExcelApplication, Range, Workbook, Worksheet, _io
from pyopenvba.apps.excel._model import Workbooks
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.formula._calc.cells import UnsupportedFormulaError
from pyopenvba.formula._calc.evaluator import NAME, Context
from pyopenvba.interpreter._objects import MemberSpec, VBAObject, member, method
from pyopenvba.interpreter._values import EMPTY, MISSING, VBAArray, VBAErrorValue, VBAInt, to_text

from xl_diaphragm.calc.xlsx.linking import unlinked
from xl_diaphragm.udfs import CellError

# Microsoft's XlCVError, written out apart from the product's table
CODES = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
    2045: "#SPILL!",
    2050: "#CALC!",
}
NUMBERS = {code: number for number, code in CODES.items()}

DECLARED = """
Function StrPtr(ByVal text)
    StrPtr = text
End Function
Function Environ(ByVal variable)
    Environ = "C:\\Users\\Someone\\" & variable
End Function
Function LoadLibraryW(ByVal fileName)
    LoadLibraryW = Application.Outside.LoadLibrary(fileName)
End Function
Function MessageBoxW(ByVal owner, ByVal body, ByVal heading, ByVal style)
    Application.Outside.Tell body
End Function
Function XLPyDLLActivateAuto(ByRef reply, ByVal launch, ByVal mode)
    Dim answer
    answer = Application.Outside.Activate(launch, mode)
    If IsObject(answer(0)) Then
        Set reply = answer(0)
        XLPyDLLActivateAuto = 0
    Else
        reply = answer(0)
        XLPyDLLActivateAuto = -2147467259
    End If
End Function
"""


def to_vba(value):
    """A cell or rows of cells, as Excel gives them to VBA."""
    if isinstance(value, list):
        items = [to_vba(cell) for column in zip(*value, strict=True) for cell in column]
        return VBAArray([(1, len(value)), (1, len(value[0]))], items=items)
    if isinstance(value, CellError):
        return VBAErrorValue(NUMBERS[value.code])
    return EMPTY if value is None else float(value) if type(value) is int else value


def shown(value):
    """What the cells show for a value from VBA: an array with one dimension is a row."""
    if isinstance(value, VBAArray):
        height = 1 if value.dimensions == 1 else value.bounds[0][1] - value.bounds[0][0] + 1
        return [[shown(cell) for cell in value.items[r::height]] for r in range(height)]
    return CellError(CODES[value.number]) if isinstance(value, VBAErrorValue) else value


class _Server(VBAObject):
    def __init__(self, call):
        self.call = call

    @method
    def CallUDF(self, module, name, arguments):
        try:
            return self.call(module, name, arguments)
        except OSError as error:
            raise VBARuntimeError(462, str(error)) from error


class _Control(VBAObject):
    vba_type_name = "IRibbonControl"

    def __init__(self, tag):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


class Excel(VBAObject):
    def __init__(self, addin, dll):
        self.dll = dll
        self.commands, self.messages, self.timers, self.help, self.followed = [], [], [], {}, []
        self.links, self.replaced = {}, []
        self.addin_shown, self.refuses = False, lambda macro: False
        self.template, self.takes_links = b"", True
        self.visible, self.refuses_timers, self.refused_timers = True, False, 0
        self.recalculate = lambda block: None
        self.full_calculations, self.refuses_calculation, self.switched, self.volatile = 0, False, [], False
        self.in_wizard, self.uncalculated = False, set()
        self.model = ExcelApplication.open(addin, with_vba=False)
        self.application = self.model.application
        self.application.outside = self
        self.addin = self.application._this_workbook = self.model.workbook
        self.application.workbooks_.books.clear()
        self.application.active_book = None
        with ExcelFile(addin) as file:
            for module in file.vba_project().modules:
                kind = "standard" if module.kind is VBAModuleKind.standard else "class"
                kind = "document" if module.name in ("ThisWorkbook", "Sheet2") else kind
                source = module.source.replace("Private WithEvents ", "Private ")  # it has no events: see `open`
                self.model.add_module(source, name=module.name, kind=kind).parsed.declares.clear()
        self.model.add_module(DECLARED, name="Declared")

    @method
    def LoadLibrary(self, path):
        return VBAInt(self.dll.load(path))

    @method
    def Activate(self, command, mode):
        self.commands.append((command, int(mode)))
        reply = self.dll.activate(command, int(mode))
        return VBAArray([(0, 0)], items=[reply if isinstance(reply, str) else _Server(reply)])

    @method
    def Tell(self, text):
        self.messages.append(text)

    def run(self, macro, *arguments):
        return self.model.interpreter.run(macro, arguments)

    def call(self, name, *arguments):
        """A worksheet function. An argument is a cell, rows of cells, a Range, or ... for one that is skipped."""
        return shown(self.run(name, *(MISSING if value is ... else to_vba(value) for value in arguments)))

    def click(self, tag):
        """Press a ribbon button; gives the messages that it showed."""
        self.messages.clear()
        self.run("xldCommands.xldOnButton", _Control(tag))
        return self.messages

    def fire_timers(self):
        due, self.timers = self.timers, []
        for _, macro in due:
            book, _, name = macro.partition("!")
            assert book == f"'{self.addin.name}'"
            self.run(name)

    def cells(self, address):
        return self.application.vba_get("Range", [address])

    def open(self, path):
        book = self.model.open_workbook(path)
        for event in ("WorkbookOpen", "WorkbookActivate"):
            self.run(f"ThisWorkbook.host_{event}", book)
        return book


def _adds(owner, *parameters):
    def add(function):
        spec = MemberSpec(function.__name__, "method", function, parameters=parameters)
        owner._vba_members[function.__name__.lower()] = spec

    return add


@_adds(Application)
def Outside(application):
    return application.outside


@_adds(Application)
def Hwnd(application):
    return VBAInt(1)


@_adds(Application)
def Visible(application):
    return application.outside.visible


@_adds(Application, "EarliestTime", "Procedure", "LatestTime", "Schedule")
def OnTime(application, when, macro, _, schedule):
    timers = application.outside.timers
    if application.outside.refuses_timers:
        application.outside.refused_timers += 1
        raise VBARuntimeError(1004, "Method 'OnTime' of object '_Application' failed")
    if schedule is not False:
        timers.append((when, macro))
    elif (when, macro) in timers:
        timers.remove((when, macro))
    else:
        raise VBARuntimeError(1004, "no such timer")


@_adds(Application, "Macro", "Description", "Category", "ArgumentDescriptions")
def MacroOptions(application, macro, description, category, arguments):
    if application.active_book is None or application.outside.refuses(macro):
        raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook")
    application.outside.help[macro] = (category, description, [] if arguments is MISSING else list(arguments.items))


@_adds(Application)
def CalculateFull(application):
    excel = application.outside
    if excel.refuses_calculation:
        raise VBARuntimeError(1004, "Method 'CalculateFull' of object '_Application' failed")
    excel.full_calculations += 1
    excel.run("ThisWorkbook.host_AfterCalculate")


@_adds(Application)
def Volatile(application):
    application.outside.volatile = True


class _Toolbar(VBAObject):
    """It stands for its buttons too."""

    def __init__(self, enabled):
        self.enabled = enabled

    @method
    def Controls(self, index):
        return self

    @member
    def Enabled(self):
        return self.enabled


@_adds(Application, "Index")
def CommandBars(application, name):
    if name != "Standard" or application.outside.in_wizard == "refused":
        raise VBARuntimeError(5, "Invalid procedure call or argument")
    return _Toolbar(not application.outside.in_wizard)


@_adds(Worksheet)
def EnableCalculation(sheet):
    return True


def _switch_calculation(sheet, value):
    sheet.book.application.outside.switched.append((sheet.name, value))


Worksheet._vba_members["enablecalculation"].setter = _switch_calculation
_calculated = Range._vba_members["value2"].getter


def _value_so_far(block):
    """Excel shows a function the cells that it has yet to calculate as empty."""
    values, excel = _calculated(block), getattr(block.sheet.book.application, "outside", None)
    for cell in map(excel.cells, excel.uncalculated) if excel else ():
        row, column = (cell.vba_get(side) - block.vba_get(side) for side in ("Row", "Column"))
        if not isinstance(values, VBAArray):
            values = EMPTY if (row, column) == (0, 0) else values
        elif 0 <= row < (height := values.bounds[0][1]) and 0 <= column < values.bounds[1][1]:
            values.items[column * height + row] = EMPTY
    return values


Range._vba_members["value2"].getter = _value_so_far


@_adds(Workbook, "Type")
def LinkSources(book, _):
    links = book.application.outside.links.get(book.name)
    return VBAArray([(1, len(links))], items=list(links)) if links else EMPTY


@_adds(Workbook, "Name", "NewName", "Type")
def ChangeLink(book, old, new, _):
    links = book.application.outside.links[book.name]
    links[links.index(old)] = new


@_adds(Workbook)
def FileFormat(book):
    return VBAInt({".xlsm": 52, ".xls": 56}.get(Path(book.name).suffix, 51))


@_adds(Workbook)
def IsAddin(book):
    return book.name.endswith(".xlam")


def _set_is_addin(book, value):
    book.application.outside.addin_shown = not value


Workbook._vba_members["isaddin"].setter = _set_is_addin


@_adds(Workbook, "Filename")
def SaveCopyAs(book, path):
    from pyopenvba.apps.excel._io import save_workbook

    if book.saved and book.path:
        shutil.copyfile(Path(book.path) / book.name, path)
    else:
        save_workbook(book, Path(path))


@_adds(Workbook, "Address")
def FollowHyperlink(book, address):
    book.application.outside.followed.append(address)


@_adds(Range)
def Calculate(block):
    block.sheet.book.application.outside.recalculate(block)


@_adds(Range, "What", "Replacement", "LookAt")
def Replace(block, what, replacement, _):
    block.sheet.book.application.outside.replaced.append((block.vba_get("Address"), what, replacement))


_built_in = Context._call


def _call_in_cell(evaluator, node):
    """The model's cells cannot call VBA, so there our functions show #NAME?."""
    try:
        return _built_in(evaluator, node)
    except UnsupportedFormulaError:
        return NAME


Context._call = _call_in_cell
# openpyxl leaves <v></v> beside a formula. It is the same XML as <v/>, but the model takes it for a stored result.
_io._VALUE = re.compile(r"<v\b[^>]*?(?:/>|>([^<]+)?</v>)")
_add_blank = Workbooks._vba_members["add"].getter


@_adds(Workbooks, "Template")
def Add(books, template):
    """Excel shows a call bare once it has taken the link, and the model cannot read one that is linked."""
    if template is MISSING:
        return _add_blank(books)
    outside, file = books.application.outside, Path(to_text(template))
    outside.template = file.read_bytes()
    file.write_bytes(bare := unlinked(outside.template))
    if outside.takes_links and bare != outside.template:
        outside.links[file.name] = [outside.addin.vba_get("FullName")]
    return books.Open(Filename=str(file))

"""Every worksheet function under its own name, as Python and xlwings' own add-in call it."""

import sys

from xl_diaphragm.base.cells import CellError
from xl_diaphragm.catalogue.core.families import load_catalogue
from xl_diaphragm.catalogue.core.registry import as_callable
from xl_diaphragm.udfs import building, inputs, lines, verification  # noqa: F401, they declare their functions

REGISTRY = load_catalogue()

globals().update({name: as_callable(function) for name, function in REGISTRY.items()})
if "xlwings" in sys.modules:  # always so in xlwings' server; other users do not pay for importing it
    from xl_diaphragm.udfs.bridge import as_udf

    globals().update({name: as_udf(function, globals()[name]) for name, function in REGISTRY.items()})
__all__ = ["REGISTRY", "CellError", *REGISTRY]

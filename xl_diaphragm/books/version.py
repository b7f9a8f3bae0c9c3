"""The format version that every generated workbook carries, in the name xld_format."""

from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.language import Words

FORMAT_VERSION = 3


def check_format(found: object) -> None:
    """Refuse a workbook from a later release, whose named cells may mean something else. An office's own has none."""
    if found is not None and not (isinstance(found, int | float) and found <= FORMAT_VERSION):
        raise WrongKind(
            Words("the workbook has format version {} and this release reads up to {}; upgrade xl_diaphragm").format(
                show(found), FORMAT_VERSION
            )
        )

"""The list that New from template shows. It runs in LibreOffice's own Python, as a part of the bridge."""

from collections.abc import Callable
from typing import Any

from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.hosts.wording import NEW_LABEL

_OK, _CANCEL = 1, 2  # com.sun.star.awt.PushButtonType


def choose(service: "Callable[[str], Any]", titles: "list[str]", language: str) -> "int | None":
    """The place of the title that the user picks, or None. Lengths are in the dialog's own units."""
    model = service("com.sun.star.awt.UnoControlDialogModel")
    model.Title, model.Width, model.Height = translate(NEW_LABEL, language), 220, 132

    def add(kind: str, name: str, *box: int) -> Any:
        control = model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        control.PositionX, control.PositionY, control.Width, control.Height = box
        model.insertByName(name, control)
        return control

    add("ListBox", "titles", 6, 6, 208, 100).StringItemList = tuple(titles)
    for kind, label, left in ((_OK, Words("Open"), 108), (_CANCEL, Words("Cancel"), 164)):
        button = add("Button", str(label), left, 112, 50, 14)
        button.Label, button.PushButtonType, button.DefaultButton = translate(label, language), kind, kind == _OK
    dialog = service("com.sun.star.awt.UnoControlDialog")
    dialog.setModel(model)
    dialog.createPeer(service("com.sun.star.awt.Toolkit"), None)
    try:
        listing = dialog.getControl("titles")
        listing.selectItemPos(0, True)
        return max(0, listing.getSelectedItemPos()) if dialog.execute() == _OK else None
    finally:
        dialog.dispose()

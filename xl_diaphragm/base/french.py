"""The compiled French catalogue. Its source is locale/fr.po."""

from gettext import GNUTranslations
from io import BytesIO
from pathlib import Path

COMPILED = Path(__file__).parents[1] / "locale" / "fr.mo"
FRENCH = GNUTranslations(BytesIO(COMPILED.read_bytes()))

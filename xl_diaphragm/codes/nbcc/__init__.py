"""The National Building Code of Canada, in its 2015 and 2020 editions."""

import pytest

from tests.hosts.excel.cases import write_record
from tests.hosts.excel.interpreter import Excel
from tests.hosts.excel.mocked_xlwings import Dll, forget_files, xlwings_server
from xl_diaphragm.hosts.excel.addin import write_addin
from xl_diaphragm.hosts.excel.places import ADDIN_NAME, PRIVATE


@pytest.fixture(scope="session")
def addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / ADDIN_NAME
    write_addin(path, PRIVATE)
    return path


@pytest.fixture(scope="session")
def record(tmp_path_factory):
    return write_record(tmp_path_factory.mktemp("record") / "made up.AT2")


@pytest.fixture(scope="module")
def server():
    with xlwings_server() as server:
        yield server


@pytest.fixture
def excel(addin, server, tmp_path, monkeypatch):
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "local"))
    forget_files()
    monkeypatch.setattr("xl_diaphragm.hosts.excel.actions.home", lambda: tmp_path / "local" / "xl_diaphragm")
    return Excel(addin, Dll(server))

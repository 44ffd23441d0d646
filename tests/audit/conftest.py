from functools import partial

import pytest

from tests.audit.audited import Audited


@pytest.fixture
def audit(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DAVERIFY_TRACEBACK", raising=False)
    return partial(Audited, capsys)

from types import SimpleNamespace

import clarabel
import pytest

import cwgen
from tests.support.engines import plain_v8


def test_a_solver_that_stalls_is_not_taken_for_weights_that_do_not_fit(monkeypatch):
    stalled = SimpleNamespace(solve=lambda: SimpleNamespace(status="InsufficientProgress"))
    monkeypatch.setattr(clarabel, "DefaultSolver", lambda *_: stalled)
    with pytest.raises(cwgen.DesignError, match="not known whether weights would fit") as raised:
        cwgen.balance_engine(plain_v8(strategy="least-bearing-load"))
    assert raised.value.findings[0].code == "solver-failed"

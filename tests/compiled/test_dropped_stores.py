"""Real IL with stores dropped, judged by a search that shares no code with daverify."""

from types import SimpleNamespace

import daverify
from benchmarks.dropped_stores import PLAIN, judged
from daverify import prove


def test_no_method_that_reads_an_unassigned_local_is_proved(sdk):
    counts, wrong = judged(sdk.framework / "System.Collections.Concurrent.dll", 0, [sdk.framework])
    assert wrong == []
    assert counts[PLAIN, "rejected"] > 50


def test_the_search_notices_a_wrong_proof(sdk, monkeypatch):
    def prove_all(*given, **options):
        found = prove(*given, **options).methods
        return SimpleNamespace(methods=[SimpleNamespace(name=each.name, verdict="proved") for each in found])

    monkeypatch.setattr(daverify, "prove", prove_all)
    _, wrong = judged(sdk.framework / "System.Collections.Specialized.dll", 0, [sdk.framework])
    assert wrong

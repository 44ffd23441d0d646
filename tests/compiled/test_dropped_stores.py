"""Real IL with stores dropped, judged by a search that shares no code with daverify."""

from benchmarks.dropped_stores import PLAIN, judged


def test_no_method_that_reads_an_unassigned_local_is_proved(sdk):
    counts, wrong = judged(sdk.framework / "System.Collections.Concurrent.dll", 0, [sdk.framework])
    assert wrong == []
    assert counts[PLAIN, "rejected"] > 50

"""Generated methods, judged by really running them. `benchmarks/run_time.py` does the same for thousands."""

from collections import Counter

import pytest

from benchmarks import run_time
from daverify.analyses.values import decision


def judged(language, request, seeds):
    request.getfixturevalue("javac" if language == "java" else "mcs")
    return list(run_time.judge(language, seeds))


@pytest.mark.parametrize("language", ["csharp", "java"])
def test_no_answer_is_wrong_and_few_are_undecided(language, request):
    found = judged(language, request, range(60))
    assert [each for each in found if each.is_wrong] == []
    answers = Counter(each.error.at_run_time for each in found)
    assert min(answers["possible"], answers["impossible"]) > 20
    assert answers["undecided"] <= 0.05 * len(found)


@pytest.mark.parametrize(
    "answer", [("impossible", ""), ("possible", "", None, decision.Inputs(a="true"), (), [])]
)
def test_the_judge_notices_wrong_answers(answer, request, monkeypatch):
    monkeypatch.setattr(decision.Decision, "answer", lambda *_: decision.Answer(*answer))
    assert any(each.is_wrong for each in judged("csharp", request, range(10)))

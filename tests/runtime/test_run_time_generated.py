"""Generated methods, judged by really running them. `benchmarks/run_time.py` does the same for thousands."""

from collections import Counter

import pytest

from benchmarks import run_time
from daverify.analyses.values import decision


def judged(language, request, seeds, with_objects):
    request.getfixturevalue("javac" if language == "java" else "mcs")
    return list(run_time.judge(language, seeds, with_objects))


@pytest.mark.parametrize(("with_objects", "most_undecided"), [(False, 0.05), (True, 0.2)])
@pytest.mark.parametrize("language", ["csharp", "java"])
def test_no_answer_is_wrong_and_few_are_undecided(language, with_objects, most_undecided, request):
    found = judged(language, request, range(60), with_objects)
    assert [each for each in found if each.is_wrong] == []
    answers = Counter(each.error.at_run_time for each in found)
    assert min(answers["possible"], answers["impossible"]) > 20
    assert answers["undecided"] <= most_undecided * len(found)


@pytest.mark.parametrize("with_objects", [False, True])
@pytest.mark.parametrize("answer", [("impossible", ""), ("possible", "", None, decision.Inputs(a="true"))])
def test_the_judge_notices_wrong_answers(answer, with_objects, request, monkeypatch):
    monkeypatch.setattr(
        decision.Decision, "answers", lambda it: [decision.Answer(*answer)] * len(it.demands.all)
    )
    assert any(each.is_wrong for each in judged("csharp", request, range(10), with_objects))

"""No early read that a real run shows is inside an initialisation that is proved."""

from pathlib import Path

import pytest

from benchmarks.early_programs import compare


@pytest.mark.parametrize(("language", "tool"), [("java", "new_javac"), ("csharp", "dotnet")])
def test_no_proved_initialisation_reads_early(language, tool, request):
    found = Path(request.getfixturevalue(tool)).resolve()
    counts, wrong = compare(language, range(100), found.parent if found.is_file() else found)
    assert wrong == []
    assert counts[True, "rejected"] > 20
    assert counts[False, "proved"] > 500

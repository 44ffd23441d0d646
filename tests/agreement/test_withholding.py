"""With some types taken from a program of specs/, no verdict changes in silence."""

import random
from dataclasses import replace

import pytest

import daverify
from benchmarks.withholding import main, outcomes, types_of, without
from daverify.source.languages import language_of
from daverify.source.text import Source
from tests.support.specs import SPECS, name_of, text_of

FLAG = "class K { public const bool On = true; }\nclass A { int F() { int v; if (K.On) v = 1; return v; } }"


def prove(text, name):
    return daverify.prove_text(text, name, run_time=False)


@pytest.mark.parametrize("folder", ["csharp", "java"])
def test_no_verdict_of_the_specs_changes_in_silence(folder):
    silent, changed = [], 0
    for path in (path for path in SPECS if path.parent.name == folder):
        text, chance = text_of(path), random.Random(path.name)
        types = types_of(Source(path.name, text.encode()), language_of(path.name), nested=True)
        names = sorted({each.name for each in types})
        choices = {frozenset(chance.sample(names, size)) for size in (1, 1, 2, 3) if size < len(names)}
        whole = prove(text, path.name) if choices else None
        for chosen in sorted(map(sorted, choices)):
            removed = [each for each in types if each.name in chosen]
            for outcome, _, new in outcomes(whole, prove(without(text, removed), path.name), removed):
                changed += outcome != "same"
                silent += [f"{name_of(path)}:{new.line} without {chosen}"] * (outcome == "silent")
    assert not silent
    assert changed


def test_a_change_is_silent_unless_an_assumption_names_what_was_removed():
    removed = types_of(Source("a.cs", FLAG.encode()), "csharp")[:1]
    whole = prove(FLAG, "a.cs")
    rejected = prove(FLAG.replace("true", "false"), "a.cs").methods[-1]

    def outcome(*assumptions):
        rest = replace(whole, methods=(replace(rejected, assumptions=assumptions),))
        return [found[0] for found in outcomes(whole, rest, removed)]

    assert outcome() == outcome("is no constant: `Other`") == ["silent"]
    assert outcome("is no constant: `K.On`") == ["assumed"]


def test_the_command_counts_a_verdict_that_is_lost(tmp_path, capsys):
    (tmp_path / "a.cs").write_text(FLAG)
    assert main([str(tmp_path), "--rate", "0", "--share", "0.5", "--seeds", *"123456"]) == 0
    assert "0 unknown, 0 assumed" not in capsys.readouterr().out

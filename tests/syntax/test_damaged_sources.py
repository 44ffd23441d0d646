"""A damaged program is refused with a position, or else goes through the whole prover."""

import random
import re

import pytest

from daverify.program.single import prove_text
from daverify.source.text import SourceError
from tests.support.specs import SPECS, text_of
from tests.syntax.trees import PARSERS, assert_spans_nest

STRAY = ['"', "'", "\\", "$", "@", "#", "/*", '"""', "\\u", "\0", "é", "\n#if A\n"]
# A token kind that is not written so in source, like LAMBDA( or $end.
INTERNAL_KIND = re.compile(r"'(?:[A-Z_]{3}|\$end)")


def damaged(pieces, generator):
    at = generator.randrange(len(pieces))
    dropped = generator.choice([0, 1, 1, 1, 4, len(pieces)])
    added = generator.choices(generator.choice([pieces, pieces, pieces, STRAY]), k=generator.randrange(3))
    return "".join(pieces[:at] + added + pieces[at + dropped :])


@pytest.mark.parametrize("suffix", PARSERS)
def test_damaged_specs(suffix):
    generator = random.Random(1)
    texts = [re.sub("//.*", "", text_of(path)) for path in SPECS if path.suffix == suffix]
    programs = [re.findall(r"\s*(?:\w+|\S)", text) for text in texts]
    refused = proved = 0
    for _ in range(1200):
        text = damaged(generator.choice(programs), generator)
        try:
            assert_spans_nest(PARSERS[suffix](text))
            proved += len(prove_text(text, f"a{suffix}"))
        except SourceError as error:
            assert 0 <= error.offset <= len(text)
            assert not INTERNAL_KIND.search(error.message.partition(" before ")[0])
            refused += 1
    assert refused > 600
    assert proved > 100

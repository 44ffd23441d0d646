"""What the parsers refuse, so that time and memory stay in proportion to real code."""

from daverify.source.text import SourceError

MOST_TOKENS = 3_000_000
MOST_OPEN_BRACKETS = 12_000
# Telling `a?[b]` from `a ? [b] : c` takes a step for each `?:` around it.
MOST_AWAITED_COLONS = 100


def too_many_tokens(offset: int) -> SourceError:
    return SourceError(f"the file has more than {MOST_TOKENS:,} tokens", offset)


def too_many_brackets(offset: int) -> SourceError:
    return SourceError(f"brackets are nested more than {MOST_OPEN_BRACKETS:,} deep", offset)


def too_many_colons(offset: int) -> SourceError:
    message = f"this '?' is ambiguous inside more than {MOST_AWAITED_COLONS} conditionals: add parentheses"
    return SourceError(message, offset)

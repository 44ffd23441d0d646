"""What a lexer hands to the parser."""

from daverify.source.text import SourceError

END = "$end"
# Text that is no token. No rule takes it, so the parser stops there with its error.
BAD = "BAD"
# All that recovery skips between an opener and its closer.
DAMAGED = "DAMAGED"
# A name that the language does not allow, as decompilers write them. Outside bodies it is read all the same.
MISNAMED = "MISNAMED"


class Token:
    __slots__ = ("end", "kind", "start", "text")

    def __init__(self, kind: str, text: str, start: int, end: int) -> None:
        self.kind = kind
        self.text = text
        self.start = start
        self.end = end


class FaultyToken(Token):
    """A token of one of the three kinds above."""

    __slots__ = ("error",)

    def __init__(self, kind: str, text: str, start: int, end: int, error: SourceError) -> None:
        super().__init__(kind, text, start, end)
        self.error = error


def bad_token(error: SourceError, start: int, end: int) -> FaultyToken:
    return FaultyToken(BAD, "", start, end, error)


def unexpected_character(character: str, offset: int) -> SourceError:
    shown = f"'{character}'" if character.isprintable() else f"U+{ord(character):04X}"
    return SourceError(f"unexpected character {shown}", offset)

"""Tells a comment from a string that looks like one."""

from daverify.source.languages import language_of
from daverify.source.text import Source


def comment_at(source: Source, offset: int) -> bool:
    from pygments.lexers import get_lexer_by_name  # It is slow to import, and seldom needed.

    lexer, end = get_lexer_by_name(language_of(source.path) or ""), 0
    for _, kind, text in lexer.get_tokens_unprocessed(source.text + "\n"):
        if (end := end + len(text)) > offset:
            return kind[:1] == ("Comment",)
    return False

"""The `Condition` attribute."""

import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from daverify.builds.msbuild.properties import Properties, closing, unescape

_TOKEN = re.compile(r"[=!<>]=|[<>()!,]|[\w.+-]+")
_IN_QUOTES = re.compile(r"'|[$@%]\(")
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_TRUTHS = dict.fromkeys(("true", "on", "yes", "!false", "!off", "!no"), True) | dict.fromkeys(
    ("false", "off", "no", "!true", "!on", "!yes"), False
)


class Answer(NamedTuple):
    """With doubts, `holds` is only what follows if all that is not known is empty."""

    holds: bool
    doubts: frozenset[str] = frozenset()

    @property
    def is_false(self) -> bool:
        return not self.holds and not self.doubts

    def both(self, other: "Answer") -> "Answer":
        if self.is_false or other.is_false:
            return Answer(False)
        return Answer(self.holds and other.holds, self.doubts | other.doubts)

    def negated(self) -> "Answer":
        return Answer(not self.holds, self.doubts)

    def either(self, other: "Answer") -> "Answer":
        return self.negated().both(other.negated()).negated()


YES = Answer(True)


class Conditions:
    """`expand` gives the value of an operand, and `exists` looks for a path."""

    def __init__(self, properties: Properties, expand: Callable[[str], str], exists: Callable[[str], bool]):
        self._properties, self._expand, self._exists = properties, expand, exists

    def answer(self, condition: str) -> Answer:
        if not condition.strip():
            return YES
        try:
            tokens = ["", *reversed(_tokens(condition))]
            answer = self._either(tokens)
            if tokens == [""]:
                return answer
        except (ValueError, IndexError):
            pass
        return self._unknown(condition)

    def _unknown(self, text: str) -> Answer:
        with self._properties.listening() as doubts:
            self._properties.doubt(text)
        return Answer(False, frozenset(doubts))

    def _either(self, tokens: list[str]) -> Answer:
        answer = self._both(tokens)
        while tokens[-1].lower() == "or":
            tokens.pop()
            answer = answer.either(self._both(tokens))
        return answer

    def _both(self, tokens: list[str]) -> Answer:
        answer = self._factor(tokens)
        while tokens[-1].lower() == "and":
            tokens.pop()
            answer = answer.both(self._factor(tokens))
        return answer

    def _factor(self, tokens: list[str]) -> Answer:
        first = tokens.pop()
        if first == "!":
            return self._factor(tokens).negated()
        if first == "(":
            answer = self._either(tokens)
            _expect(")", tokens)
            return answer
        with self._properties.listening() as doubts:
            if tokens[-1] == "(":
                written = [first, tokens.pop(), tokens.pop(), _expect(")", tokens)]
                holds = self._function(first.lower(), self._value(written[2]))
            elif tokens[-1] in ("==", "!=", *_ORDERS):
                written = [first, tokens.pop(), tokens.pop()]
                holds = _compare(self._value(first), written[1], self._value(written[2]))
            else:
                written, holds = [first], _TRUTHS.get(self._value(first).lower())
        if holds is None and not doubts:
            return self._unknown(" ".join(written))
        return Answer(bool(holds), frozenset(doubts))

    def _value(self, token: str) -> str:
        return unescape(self._expand(token[1:-1] if token.startswith("'") else token))

    def _function(self, name: str, argument: str) -> bool | None:
        if name == "exists":
            paths = [path.strip() for path in argument.split(";") if path.strip()]
            return bool(paths) and all(map(self._exists, paths))
        return argument.endswith(("/", "\\")) if name == "hastrailingslash" else None


def _expect(token: str, tokens: list[str]) -> str:
    if tokens.pop() != token:
        raise ValueError(token)
    return token


@lru_cache(maxsize=4096)
def _tokens(text: str) -> tuple[str, ...]:
    tokens, start = list[str](), 0
    while start < len(text):
        if text[start].isspace():
            start += 1
            continue
        if text[start] == "'":
            end = start + 1
            while (found := _IN_QUOTES.search(text, end)) and found[0] != "'":
                end = max(closing(text, found.end() - 1) + 1, found.end())
            end = found.end() if found else 0
        elif text.startswith(("$(", "@(", "%("), start):
            end = closing(text, start + 1) + 1
        else:
            end = found.end() if (found := _TOKEN.match(text, start)) else 0
        if not end:
            raise ValueError(text)
        tokens.append(text[start:end])
        start = end
    return tuple(tokens)


def _number(text: str) -> float | None:
    if re.fullmatch(r"0[xX][0-9a-fA-F]{1,8}", text):
        return int(text, 16)
    return float(text) if re.fullmatch(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)", text) else None


def _version(text: str) -> tuple[int, ...] | None:
    return tuple(map(int, text.split("."))) if re.fullmatch(r"[0-9]+(\.[0-9]+){0,3}", text) else None


def _compare(left: str, sign: str, right: str) -> bool | None:
    """Numbers come first. Then equality tries truth values and text, and an order tries versions."""
    readings: list[Callable[[str], Any]] = (
        [_number, _version] if sign in _ORDERS else [_number, _TRUTHS.get, str]
    )
    for read in readings:
        first, second = read(left.lower()), read(right.lower())
        if first is not None and second is not None:
            return bool(
                _ORDERS[sign](first, second) if sign in _ORDERS else (first == second) == (sign == "==")
            )
    return None

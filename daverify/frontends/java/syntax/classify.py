"""Gives a kind of its own to each token whose role one token of lookahead cannot tell.

CAST, LAMBDA       the `(` of a cast, or of a lambda's parameters
DIMENSION          a `[` before `]`
TYPE               put before the type of `A<B>::m` or `A[].class`, whose `.` becomes `.class`
PATTERN_CASE       a `case` before patterns
CASE_ARROW         the `->` after a switch label
@interface         the `@` before `interface`
yield, record ...  a contextual keyword where it is one (JLS 3.9)

`<` needs no such help: a statement cannot begin with a comparison, so where a type may start, it is a type.
"""

from collections.abc import Callable

from daverify.frontends.parsing.driver import Token
from daverify.frontends.parsing.limits import MOST_OPEN_BRACKETS, too_many_brackets
from daverify.frontends.parsing.tables import END

_OPENERS = {")": "(", "]": "[", "}": "{"}
_CLOSES_ARGUMENTS = frozenset({">", "JOINED"})
_IN_ARGUMENTS = frozenset(
    {"IDENTIFIER", "PRIMITIVE", ".", ",", "?", "extends", "super", "[", "DIMENSION", "]"}
)
_LITERALS = {"INTEGER", "FLOATING", "CHARACTER", "STRING", "TEXT_BLOCK", "true", "false", "null"}
# JLS 15.16: what starts a UnaryExpressionNotPlusMinus or a lambda, and so can follow a cast to a class.
_AFTER_CAST = frozenset(
    {*_LITERALS, "IDENTIFIER", "PRIMITIVE", "(", "!", "~", "@", "this", "super", "new", "switch", "void"}
)
_NOT_BEFORE_CAST = frozenset({"IDENTIFIER", "if", "while"})
_AFTER_SEALED = frozenset(
    {"class", "interface", "@", "public", "protected", "private", "abstract", "static", "final", "strictfp"}
)
_DIRECTIVES = frozenset({"requires", "exports", "opens", "uses", "provides"})
# Lookahead reads at most this far past the end, and index -1 reads the same padding.
_PADDING = 4


def classify(tokens: list[Token], *, has_yield: bool = True) -> list[Token]:
    """Before Java 14, `yield (x);` is a call even in a switch."""
    return _Classifier(tokens, has_yield).run()


class _Classifier:
    def __init__(self, tokens: list[Token], has_yield: bool) -> None:
        self.has_yield = has_yield
        self.tokens = tokens + tokens[-1:] * _PADDING
        self.partner: dict[int, int] = {}
        self.enclosing: dict[int, int] = {}
        self.inside_switch: set[int] = set()
        self.label_ends: set[int] = set()
        self.type_starts: set[int] = set()

    def run(self) -> list[Token]:
        tokens = self.tokens
        notable = [(at, token.text) for at, token in enumerate(tokens) if token.text in _NOTABLE]
        self.pair_brackets(notable)
        for at, text in notable:
            if rule := _RULES.get(text):
                rule(self, at)
        del tokens[-_PADDING:]
        marked: list[Token] = []
        copied = 0
        for at in sorted(self.type_starts):
            marked += tokens[copied:at]
            marked.append(Token("TYPE", tokens[at].text, tokens[at].start, tokens[at].start))
            copied = at
        return marked + tokens[copied:]

    def pair_brackets(self, notable: list[tuple[int, str]]) -> None:
        unclosed = [-1]
        for at, text in notable:
            if text == "(" or text == "{" or text == "[":
                if unclosed[-1] in self.inside_switch or (text == "{" and self.opens_switch(at)):
                    self.inside_switch.add(at)
                if len(unclosed) > MOST_OPEN_BRACKETS:
                    raise too_many_brackets(self.tokens[at].start)
                unclosed.append(at)
            elif text not in _OPENERS:
                self.enclosing[at] = unclosed[-1]
            else:
                while text == "}" and self.tokens[unclosed[-1]].text in ("(", "["):
                    unclosed.pop()  # What a damaged body leaves open ends with it.
                if self.tokens[unclosed[-1]].text == _OPENERS[text]:
                    opener = unclosed.pop()
                    self.partner[opener], self.partner[at] = at, opener

    def opens_switch(self, at: int) -> bool:
        return self.kind(self.partner.get(at - 1, 0) - 1) == "switch"

    def kind(self, at: int) -> str:
        return self.tokens[at].kind

    # FileOperations types. Each of these returns the index after what it read, or -1, where `kind` is `END`.

    def after_annotations(self, at: int) -> int:
        while self.kind(at) == "@" and self.kind(at + 1) == "IDENTIFIER":
            at += 2
            while self.kind(at) == "." and self.kind(at + 1) == "IDENTIFIER":
                at += 2
            if self.kind(at) == "(" and at in self.partner:
                at = self.partner[at] + 1
        return at

    def after_type_arguments(self, at: int) -> int:
        depth = 0
        while True:
            at = self.after_annotations(at)
            kind = self.kind(at)
            if kind == "<":
                depth += 1
            elif kind in _CLOSES_ARGUMENTS:
                depth -= 1
            elif kind not in _IN_ARGUMENTS:
                return -1
            at += 1
            if not depth:
                return at

    def after_type(self, at: int) -> int:
        while True:
            at = self.after_annotations(at)
            if self.kind(at) not in ("IDENTIFIER", "PRIMITIVE"):
                return -1
            at = self.after_type_arguments(at + 1) if self.kind(at + 1) == "<" else at + 1
            if self.kind(at) != ".":
                break
            at += 1
        while (
            self.tokens[bracket := self.after_annotations(at)].text == "[" and self.kind(bracket + 1) == "]"
        ):
            at = bracket + 2
        return at

    # FileOperations types backwards. Each takes the index after its construct and returns the first one.

    def before_annotations(self, end: int) -> int:
        while True:
            at = self.partner.get(end - 1, 0) if self.kind(end - 1) == ")" else end
            while self.kind(at - 1) == "IDENTIFIER" and self.kind(at - 2) == ".":
                at -= 2
            if self.kind(at - 1) != "IDENTIFIER" or self.kind(at - 2) != "@":
                return end
            end = at - 2

    def before_type_arguments(self, at: int) -> int:
        depth = 0
        while True:
            at = self.before_annotations(at) - 1
            kind = self.kind(at)
            if kind in _CLOSES_ARGUMENTS:
                depth += 1
            elif kind == "<":
                depth -= 1
            elif kind not in _IN_ARGUMENTS:
                return -1
            if not depth:
                return at

    def mark_type_before(self, end: int) -> None:
        at = end
        while self.kind(at - 2) == "DIMENSION":
            at = self.before_annotations(at - 2)
        while True:
            if self.kind(at - 1) == ">":
                at = self.before_type_arguments(at)
            if self.kind(at - 1) not in ("IDENTIFIER", "PRIMITIVE", "void"):
                return
            at = self.before_annotations(at - 1)
            if self.kind(at - 1) != ".":
                break
            at -= 1
        plain_name = all(token.kind in ("IDENTIFIER", ".") for token in self.tokens[at:end])
        if not plain_name:
            self.type_starts.add(at)

    # Brackets and operators

    def closing_parenthesis(self, at: int) -> None:
        tokens = self.tokens
        following = tokens[at + 1].kind
        if following not in _AFTER_CAST and following != "->" and tokens[at - 1].kind != "PRIMITIVE":
            return
        opener = self.partner.get(at)
        if opener is None:
            return
        if following == "->":
            tokens[opener].kind = "LAMBDA"
        elif tokens[opener - 1].kind not in _NOT_BEFORE_CAST:
            end = self.after_type(opener + 1)
            while tokens[end].kind == "&":
                end = self.after_type(end + 1)
            if end == at:
                tokens[opener].kind = "CAST"

    def opening_bracket(self, at: int) -> None:
        if self.kind(at + 1) == "]":
            self.tokens[at].kind = "DIMENSION"

    def class_keyword(self, at: int) -> None:
        if self.kind(at - 1) == ".":
            self.tokens[at - 1].kind = ".class"
            self.mark_type_before(at - 1)

    def interface_keyword(self, at: int) -> None:
        if self.kind(at - 1) == "@":
            self.tokens[at - 1].kind = "@interface"

    # Switch labels

    def case_keyword(self, at: int) -> None:
        end = self.after_pattern(at + 1)
        if end > 0:
            self.tokens[at].kind = "PATTERN_CASE"
            while self.kind(end) == ",":
                end = self.after_pattern(end + 1)
            if self.tokens[end].text == "when":
                self.tokens[end].kind = "when"
        self.end_label(self.label_end(at + 1))

    def after_pattern(self, at: int) -> int:
        at = self.after_annotations(at)
        at = self.after_type(at + 1 if self.kind(at) == "final" else at)
        if self.kind(at) == "(" and at in self.partner:
            return self.partner[at] + 1
        return at + 1 if self.kind(at) == "IDENTIFIER" else -1

    def label_end(self, at: int) -> int:
        conditionals = 0
        while (kind := self.kind(at)) not in ("->", ";", "case", ")", "}", END):
            if kind == "(" or kind == "{":
                at = self.partner.get(at, at)
            elif kind == "?" and self.kind(at + 1) not in (">", "JOINED", ",", "extends", "super"):
                conditionals += 1
            elif kind == ":":
                if not conditionals:
                    break
                conditionals -= 1
            at += 1
        return at

    def default_keyword(self, at: int) -> None:
        self.end_label(at + 1)

    def end_label(self, at: int) -> None:
        self.label_ends.add(at)
        if self.kind(at) == "->":
            self.tokens[at].kind = "CASE_ARROW"

    # Contextual keywords

    def make_keyword(self, at: int) -> None:
        self.tokens[at].kind = self.tokens[at].text

    def yield_word(self, at: int) -> None:
        following = self.kind(at + 1)
        if following in ("++", "--"):
            has_operand = self.kind(at + 2) != ";"
        elif following == "(" and not self.has_yield:
            has_operand = False
        else:
            has_operand = following in _AFTER_CAST or following in ("+", "-")
        if has_operand and self.in_switch_block(at) and self.starts_statement(at):
            self.make_keyword(at)

    def in_switch_block(self, at: int) -> bool:
        """Whether a switch is around it, and no parenthesis directly: older code may call `yield()`."""
        at = self.enclosing[at]
        return self.kind(at) == "{" and at in self.inside_switch

    def starts_statement(self, at: int) -> bool:
        while self.kind(at - 1) == ":" and at - 1 not in self.label_ends:
            at -= 2  # Over a statement's label, or else into the middle of a conditional.
        before = self.kind(at - 1)
        if before == ")":
            return self.kind(self.partner.get(at - 1, 0) - 1) in ("if", "while", "for")
        if before == "{":
            while self.kind(at - 1) == "{":
                at -= 1
            return self.kind(at - 1) not in ("=", "]", ",", "(")  # Those precede an array initialiser.
        return before in (";", "}", ":", "else", "do")

    def record_word(self, at: int) -> None:
        if self.kind(at + 1) == "IDENTIFIER" and self.kind(at + 2) in ("(", "<"):
            self.make_keyword(at)

    def sealed_word(self, at: int) -> None:
        if self.kind(at + 1) in _AFTER_SEALED:
            self.make_keyword(at)
            non = self.tokens[at - 2]
            if non.text == "non" and self.kind(at - 1) == "-" and non.end == self.tokens[at - 1].start:
                self.make_keyword(at - 2)

    def permits_word(self, at: int) -> None:
        if self.kind(at - 1) in ("IDENTIFIER", ">") and self.kind(at + 1) in ("IDENTIFIER", "@"):
            self.make_keyword(at)

    def module_word(self, at: int) -> None:
        if (
            self.enclosing[at] >= 0
            or self.kind(at + 1) != "IDENTIFIER"
            or self.kind(at + 2) not in (".", "{", ";")
        ):
            return
        if self.kind(at - 1) == "import":
            self.make_keyword(at)
        elif self.kind(at - 1) in (END, ";", ")", "IDENTIFIER") and self.kind(at) == "IDENTIFIER":
            self.make_keyword(at)
            if self.tokens[at - 1].text == "open":
                self.make_keyword(at - 1)
            self.module_directives(at + 2)

    def module_directives(self, first: int) -> None:
        for at in range(first, len(self.tokens) - _PADDING):
            text, before = self.tokens[at].text, self.kind(at - 1)
            if (
                (text in _DIRECTIVES and before in ("{", ";"))
                or (text in ("to", "with") and before == "IDENTIFIER")
                or (
                    text == "transitive"
                    and before in ("requires", "static")
                    and self.kind(at + 1) not in (".", ";")
                )
            ):
                self.make_keyword(at)
            elif text == "module":
                self.enclosing[at] = first  # A file has one module, so this is a name.


_RULES: dict[str, Callable[[_Classifier, int], None]] = {
    ")": _Classifier.closing_parenthesis,
    "[": _Classifier.opening_bracket,
    "::": _Classifier.mark_type_before,
    "class": _Classifier.class_keyword,
    "interface": _Classifier.interface_keyword,
    "case": _Classifier.case_keyword,
    "default": _Classifier.default_keyword,
    "yield": _Classifier.yield_word,
    "record": _Classifier.record_word,
    "sealed": _Classifier.sealed_word,
    "permits": _Classifier.permits_word,
    "module": _Classifier.module_word,
}
_NOTABLE = frozenset({*_RULES, "(", "{", "}", "]"})

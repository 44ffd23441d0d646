"""Which elements run their content later, and which attributes hold C#.

A component or a tag helper gets its content as a lambda, so nothing that the content assigns counts after it.
Razor finds them among the compilation's types. Here only the markup is at hand, so some answers are `MAYBE`.
"""

import re
from collections.abc import Sequence
from enum import Enum

from daverify.frontends.csharp.razor.pieces import Piece

VOID = re.compile(
    "!doctype|area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr"
)
_MVC = "Microsoft.AspNetCore.Mvc.TagHelpers"
_MVC_ELEMENTS = ("form", "option", "environment", "cache", "distributed-cache", "partial", "component")
_TEXT_DIRECTIVE = re.compile(r"@formname|.*:(event|format)")
_HTML_TEXT = re.compile(r"class|id|style|type|name|for|href|src|title|role|(data|aria)-.*")


class Answer(Enum):
    NO, MAYBE, YES = range(3)


class Elements:
    """`directives` are those in force. A view that `is_built` belongs to an ASP.NET Core project."""

    def __init__(self, directives: Sequence[tuple[str, Piece]], *, is_view: bool, is_built: bool) -> None:
        self._directives, self._is_view, self._is_built = directives, is_view, is_built

    def _helpers(self) -> tuple[bool, bool]:
        """Whether MVC's tag helpers surely apply, and whether any others may."""
        lines = [(name, value.text) for name, value in self._directives if "taghelper" in name.lower()]
        usual = [
            name == "addTagHelper" and value.replace(" ", "").strip('"') == f"*,{_MVC}"
            for name, value in lines
        ]
        return any(usual) and all(name == "addTagHelper" for name, _ in lines), not all(usual)

    def defers(self, name: str, attributes: dict[str, str]) -> Answer:
        if not self._is_view:
            return Answer.YES if _is_component(name) else Answer.NO
        if name == "text" or name.startswith("!"):
            return Answer.NO
        has_mvc, has_others = self._helpers()
        if has_mvc and (name.lower() in _MVC_ELEMENTS or any(each.startswith("asp-") for each in attributes)):
            return Answer.YES
        if self._is_built and (
            name.lower() in ("head", "body") or attributes.get("href", "").startswith("~/")
        ):
            return Answer.YES
        return Answer.MAYBE if has_others else Answer.NO

    def is_code(self, element: str, attribute: str) -> Answer:
        """Of the part of an attribute's value that no `@` marks."""
        if self._is_view:
            has_mvc, has_others = self._helpers()
            is_bound = (has_mvc and attribute.startswith("asp-")) or (
                has_others and not _HTML_TEXT.fullmatch(attribute)
            )
            return Answer.MAYBE if is_bound else Answer.NO
        if attribute.startswith("@"):
            return Answer.NO if _TEXT_DIRECTIVE.fullmatch(attribute) else Answer.YES
        return Answer.MAYBE if _is_component(element) else Answer.NO


def _is_component(name: str) -> bool:
    """Razor refuses a component whose name starts with a small letter, and warns of such an element."""
    return name.rpartition(".")[2][:1].isupper()

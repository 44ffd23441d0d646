"""The class around a Razor file's code, and its syntax tree."""

import re
from pathlib import PurePosixPath

from daverify.frontends.csharp.razor.directives import CLASS, directives_of, identifier
from daverify.frontends.csharp.razor.pieces import Generated, Piece
from daverify.frontends.csharp.razor.scanning import DEFER, WRITE, Scan
from daverify.frontends.csharp.syntax import nodes, parser
from daverify.source.text import Source, SourceError

_COMPONENTS, _MVC = "Microsoft.AspNetCore.Components", "Microsoft.AspNetCore.Mvc"
_USINGS = ("System", "System.Collections.Generic", "System.Linq", "System.Threading.Tasks")
_OF_VIEWS = {
    "Html": f"global::{_MVC}.Rendering.IHtmlHelper<TModel>",
    "Json": f"global::{_MVC}.Rendering.IJsonHelper",
    "Url": f"global::{_MVC}.IUrlHelper",
    "Component": f"global::{_MVC}.IViewComponentHelper",
}
_HELPERS = f"""
static extern void {WRITE}(object value);
static extern dynamic {DEFER}(global::System.Action<dynamic> content);
"""
_RENDER = f"protected override void BuildRenderTree({_COMPONENTS}.Rendering.RenderTreeBuilder __builder) {{\n"
_EXECUTE = "public override async global::System.Threading.Tasks.Task ExecuteAsync() {\n"


def parse(source: Source, symbols: frozenset[str], version: str | None) -> nodes.CompilationUnit:
    """Raises `SourceError`."""
    is_view = source.path.lower().endswith(".cshtml")
    scan = Scan(source.text, directives_of(source.preamble), is_view, _is_expression)
    generated = Generated(_Class(source, scan, is_view).pieces())
    try:
        unit = parser.parse_text(generated.text, symbols, version)
    except SourceError as error:
        raise SourceError(error.message, generated.start(error.offset)) from None
    for node in set(nodes.walk(unit)):
        start = generated.start(node.start)
        node.start, node.end = start, max(start, generated.end(node.end))
    unit.start, unit.end = 0, len(source.text)
    unit.damage = [SourceError(error.message, generated.start(error.offset)) for error in unit.damage]
    unit.switched_off = [(generated.start(start), generated.end(end)) for start, end in unit.switched_off]
    unit.pragmas = [each._replace(offset=generated.start(each.offset)) for each in unit.pragmas]
    unit.unsure_code, unit.unsure_elements = scan.unsure, scan.deferred
    return unit


def _is_expression(text: str) -> bool:
    try:
        return not parser.parse_text(f"class C {{ void M() {{ M({text}\n); }} }}", frozenset(), None).damage
    except SourceError:
        return False


class _Class:
    def __init__(self, source: Source, scan: Scan, is_view: bool) -> None:
        self._source, self._scan, self._is_view = source, scan, is_view
        self._model = self._last("model", "dynamic").text

    def _all(self, name: str) -> list[Piece]:
        return [value for each, value in self._scan.directives if each == name and value.text]

    def _last(self, name: str, otherwise: str) -> Piece:
        return [Piece(otherwise), *self._all(name)][-1]

    def _typed(self, piece: Piece) -> Piece:
        """A view's directives can name its model's type."""
        text = re.sub(r"\bTModel\b", lambda _: self._model, piece.text) if self._is_view else piece.text
        return piece if text == piece.text else Piece(text, piece.offset)

    def pieces(self) -> list[Piece]:
        namespace = self._last("namespace", "AspNetCoreGeneratedDocument" * self._is_view)
        own = (_MVC, f"{_MVC}.Rendering", f"{_MVC}.ViewFeatures") if self._is_view else (_COMPONENTS,)
        usings = [Piece(f"global::{name}") for name in (*_USINGS, *own)] + self._all("using")
        out = [Piece("namespace "), namespace, Piece(" {\n")] if namespace.text else []
        for using in usings:
            out += (
                Piece("using ", using.offset),
                using,
                Piece(";\n", using.offset + len(using.text) * using.is_copied),
            )
        out += [
            *self._heading(),
            Piece(f" {{{_HELPERS}"),
            *self._injected(),
            *self._scan.members,
            *self._rendering(),
        ]
        return [*out, Piece("\n}" * (1 + bool(namespace.text)), len(self._source.text))]

    def _heading(self) -> list[Piece]:
        name = self._last(CLASS, identifier(PurePosixPath(self._source.path).stem))
        parameters = [each.text.split(None, 1) for each in self._all("typeparam")]
        generic = f"<{', '.join(words[0] for words in parameters)}>" if parameters else ""
        base = f"{_MVC}.RazorPages.Page" if self._is_page else f"{_MVC}.Razor.RazorPage<TModel>"
        base = f"global::{base}" if self._is_view else f"global::{_COMPONENTS}.ComponentBase"
        out = [
            Piece(f"public partial class @{name.text}{generic} : "),
            self._typed(self._last("inherits", base)),
        ]
        for interface in self._all("implements"):
            out += Piece(", ", interface.offset), interface
        return [*out, Piece("".join(f" {constraint}" for words in parameters for constraint in words[1:]))]

    @property
    def _is_page(self) -> bool:
        return self._is_view and any(name == "page" for name, _ in self._scan.directives)

    def _injected(self) -> list[Piece]:
        given = (_OF_VIEWS | ({"Model": "TModel"} if self._is_page else {})) if self._is_view else {}
        properties = [Piece(f"{kind} {name}") for name, kind in given.items()] + self._all("inject")
        return [
            piece
            for each in {each.text.split()[-1]: each for each in properties}.values()
            for piece in (self._typed(each), Piece(" { get; set; }\n", each.offset))
        ]

    def _rendering(self) -> list[Piece]:
        """The markup's code is one method, from its first to its last piece."""
        statements = self._scan.statements
        if not any(piece.is_copied and piece.text.strip() for piece in statements):
            return []
        start, end = statements[0].offset, statements[-1].offset
        return [Piece(f"\n{_EXECUTE if self._is_view else _RENDER}", start), *statements, Piece("\n}", end)]

"""XML with positions. It expands no entity and opens nothing."""

from collections.abc import Iterator
from xml.parsers import expat

from daverify.builds.reading import BuildError, Reading

MOST_DEPTH = 100


class Element:
    __slots__ = ("attributes", "children", "column", "file", "line", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], file: str = "", line: int = 1, column: int = 1):
        self.tag, self.attributes, self.text = tag, attributes, ""
        self.file, self.line, self.column = file, line, column
        self.children: list[Element] = []

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "")

    def all(self, path: str) -> list["Element"]:
        """The elements at `a/b/c`, where `*` is any tag."""
        found = [self]
        for tag in path.split("/"):
            found = [child for element in found for child in element.children if tag in ("*", child.tag)]
        return found

    def value(self, path: str) -> str:
        return next((element.text.strip() for element in self.all(path)), "")

    def descendants(self) -> Iterator["Element"]:
        for child in self.children:
            yield child
            yield from child.descendants()

    def error(self, message: str) -> BuildError:
        return BuildError(self.file, message, self.line, self.column)


def read_xml(reading: Reading, path: str, root: str, *, recorded: bool = True) -> Element:
    """Raises `BuildError`, also if the outermost tag is not `root`."""
    element = reading.once(("xml", path), lambda: _parse(reading.text(path, recorded=recorded), path))
    if element.tag != root:
        raise element.error(f"not a file of this kind: its root is not <{root}>")
    return element


def _parse(text: str, path: str) -> Element:
    parser, open_elements = expat.ParserCreate("utf-8"), [Element("", {})]

    def refusal(message: str) -> BuildError:
        return BuildError(path, message, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1)

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(open_elements) > MOST_DEPTH:
            raise refusal(f"the XML is nested more than {MOST_DEPTH} deep")
        position = parser.CurrentLineNumber, parser.CurrentColumnNumber + 1
        element = Element(tag.rpartition(":")[2], attributes, path, *position)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def add_text(piece: str) -> None:
        if not open_elements[-1].children:
            open_elements[-1].text += piece

    def refuse_entity(*declaration: object) -> None:
        raise refusal("the XML declares an entity, which is not allowed")

    parser.buffer_text = True
    parser.UseForeignDTD(True)  # Maven lets HTML's entities stand in names; this skips them.
    parser.StartElementHandler, parser.EndElementHandler = start, lambda tag: open_elements.pop()
    parser.CharacterDataHandler, parser.EntityDeclHandler = add_text, refuse_entity
    try:
        parser.Parse(text.encode(errors="replace"), True)
    except expat.ExpatError as error:
        message = f"not valid XML: {expat.ErrorString(error.code)}"
        raise BuildError(path, message, error.lineno, error.offset + 1) from None
    return open_elements[0].children[0]

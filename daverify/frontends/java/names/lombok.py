"""What Lombok adds to a class before the compiler checks it: constructors, getters, `final` and `static`.

Like Lombok, this knows an annotation by the file's imports alone.
"""

from collections.abc import Mapping
from typing import NamedTuple

from daverify.formats.jvm.data import FINAL, PRIVATE, PROTECTED, PUBLIC, STATIC
from daverify.frontends.java.syntax import nodes as n

# Lombok's annotations on a declaration, by their simple names.
Marks = Mapping[str, n.Annotation]

_PACKAGES = {
    "lombok": """AllArgsConstructor Builder Cleanup CustomLog Data EqualsAndHashCode Generated Getter Locked
        NoArgsConstructor NonNull RequiredArgsConstructor Setter Singular SneakyThrows Synchronized ToString
        Value With val var""",
    "lombok.experimental": """Accessors Delegate ExtensionMethod FieldDefaults FieldNameConstants Helper
        NonFinal PackagePrivate StandardException SuperBuilder Tolerate UtilityClass WithBy Wither""",
    "lombok.extern.slf4j": "Slf4j XSlf4j",
    "lombok.Builder": "Default",
}
_CONSTRUCTORS = ("NoArgsConstructor", "RequiredArgsConstructor", "AllArgsConstructor")
_ACCESS = {"PUBLIC": PUBLIC, "PROTECTED": PROTECTED, "PRIVATE": PRIVATE}
_NOTHING: Marks = {}


class Constructor(NamedTuple):
    """`assigned` has the names of the fields that it assigns, if they are blank."""

    annotation: n.Annotation
    assigned: set[str]


class Lombok:
    """Lombok in one file. `settings` are those of its `lombok.config` files, with keys in lower case."""

    def __init__(self, unit: n.CompilationUnit, settings: Mapping[str, str] | None = None) -> None:
        self.settings = settings or {}
        self._imported: dict[str, str] = {}
        imports = [each for each in unit.imports if each.name.startswith("lombok")]
        for each in imports:
            if each.on_demand:
                self._imported |= {name: name for name in _PACKAGES.get(each.name, "").split()}
        if self._imported:
            declared = [node.name for node in n.walk(unit) if type(node) is n.ClassDeclaration]
            for hiding in declared + [each.name.rpartition(".")[2] for each in unit.imports]:
                self._imported.pop(hiding, None)
        for each in imports:
            if not each.on_demand and each.name.startswith("lombok."):
                name = each.name.rpartition(".")[2]
                self._imported[name] = name

    def owns(self, dotted: str) -> bool:
        return dotted.partition(".")[0] in self._imported or dotted.startswith("lombok.")

    def on(self, modifiers: n.Modifiers | None) -> Marks:
        if modifiers is None or not modifiers.annotations:
            return _NOTHING
        return {each.name.rpartition(".")[2]: each for each in modifiers.annotations if self.owns(each.name)}

    def is_val(self, declared: n.Type) -> bool:
        """`val` is `final var`."""
        return (
            type(declared) is n.ClassType
            and declared.name in ("val", "lombok.val")
            and self.owns(declared.name)
        )

    def inferring_words(self) -> list[str]:
        return [word for word in ("val", "var", "lombok.val", "lombok.var") if self.owns(word)]

    def of_class(self, node: n.ClassDeclaration | None) -> "LombokClass":
        """None is an anonymous class."""
        marks = self.on(node.modifiers if node else None)
        applies = (marks or self.settings) and (node is None or node.kind in ("class", "enum"))
        return LombokClass(marks, self.settings) if applies else _PLAIN_CLASS

    def constructors(self, node: n.ClassDeclaration) -> list[Constructor]:
        """Those that Lombok writes."""
        marks = self.on(node.modifiers)
        if not marks or node.kind not in ("class", "enum"):
            return []
        written = [
            each
            for each in node.body.members
            if type(each) is n.Method and not each.result and "Tolerate" not in self.on(each.modifiers)
        ]
        fields = [each for each in node.body.members if type(each) is n.Field]
        named = [(one.name, self.on(each.modifiers)) for each in fields for one in each.declarators]
        every = {name for name, _ in named if not name.startswith("$")}
        defaults = {name for name, own in named if "Default" in own}
        made = []
        for name in _CONSTRUCTORS:
            if name in marks and _element(marks[name], "access") != "NONE":
                takes_none = name == "NoArgsConstructor" and _element(marks[name], "force") != "true"
                made.append(Constructor(marks[name], defaults if takes_none else every))
        if "SuperBuilder" in marks:
            made.append(Constructor(marks["SuperBuilder"], every))
        if not written and not any(name in marks for name in _CONSTRUCTORS):
            made += [
                Constructor(marks[name], every) for name in ("Builder", "Value", "Data") if name in marks
            ][:1]
        if "StandardException" in marks and not any(len(each.parameters or ()) == 2 for each in written):
            made.append(Constructor(marks["StandardException"], set()))
        return made


class LombokClass:
    """What a class's annotations and the settings do to its members."""

    def __init__(self, marks: Marks, settings: Mapping[str, str]) -> None:
        self._marks = marks
        self._settings = settings
        self.member_flags = STATIC if "UtilityClass" in marks else 0
        defaults = marks.get("FieldDefaults")
        is_value = "Value" in marks and defaults is None
        final = _element(defaults, "makeFinal") or settings.get("lombok.fielddefaults.defaultfinal")
        self._makes_final = is_value or final == "true"
        private = is_value or settings.get("lombok.fielddefaults.defaultprivate") == "true"
        level = _element(defaults, "level")
        self._access = _ACCESS.get(level, 0) if level else PRIVATE * private

    def field_flags(self, flags: int, marks: Marks) -> int:
        flags |= self.member_flags
        if flags & STATIC:
            return flags
        if not flags & (PUBLIC | PROTECTED | PRIVATE) and "PackagePrivate" not in marks:
            flags |= self._access
        return flags | FINAL if self._makes_final and "NonFinal" not in marks else flags

    def has_default(self, marks: Marks) -> bool:
        """Such a field is blank, and only the constructors that Lombok writes give it its default."""
        return "Default" in marks and ("Builder" in self._marks or "SuperBuilder" in self._marks)

    def moves_initialiser(self, marks: Marks) -> bool:
        """Into a method, so the field is no constant and its initialiser may read any other."""
        return self.has_default(marks) or _element(marks.get("Getter"), "lazy") == "true"

    def getter(self, name: str, declared: str, flags: int, marks: Marks) -> str | None:
        """The name of a field's getter, if it has one."""
        on_class = not flags & STATIC and any(each in self._marks for each in ("Getter", "Data", "Value"))
        if not (on_class or "Getter" in marks):
            return None
        if _element(marks.get("Getter") or self._marks.get("Getter"), "value") == "NONE":
            return None
        fluent = _element(marks.get("Accessors"), "fluent") or _element(
            self._marks.get("Accessors"), "fluent"
        )
        if (fluent or self._settings.get("lombok.accessors.fluent")) == "true":
            return name
        if declared == "boolean" and name.startswith("is") and name[2:3].isupper():
            return name
        return ("is" if declared == "boolean" else "get") + name[0].upper() + name[1:]


def _element(annotation: n.Annotation | None, name: str) -> str | None:
    """The literal or the enum constant that an element is set to."""
    for element in annotation.elements if annotation else ():
        key, value = "value", element
        if type(element) is n.Assignment and type(element.target) is n.Name:
            key, value = element.target.name, element.value
        if key == name:
            if isinstance(value, n.Name | n.Select):
                return value.name
            return value.text if type(value) is n.Literal else None
    return None


_PLAIN_CLASS = LombokClass(_NOTHING, {})

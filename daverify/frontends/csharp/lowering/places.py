"""A tracked variable, or a field of one, as a run of consecutive bits."""

from typing import NamedTuple

from daverify.frontends.csharp.semantics.layout import Field, Layout

UNASSIGNED_LOCAL = "CS0165"
UNASSIGNED_FIELD = "CS0170"
UNASSIGNED_AT_EXIT = "CS0177"
UNASSIGNED_OUT = "CS0269"
# Before C# 11, in a struct's constructor.
UNASSIGNED_THIS = "CS0188"
OWN_FIELD, OWN_PROPERTY = "CS9015", "CS9014"
FIELD_AT_EXIT, PROPERTY_AT_EXIT = "CS0171", "CS0843"


class Place(NamedTuple):
    """`code` is the error of reading it too early. Storing into an `is_ref` place reads the reference."""

    name: str
    first_bit: int
    layout: Layout
    code: str
    is_ref: bool = False

    @property
    def mask(self) -> int:
        return (self.first_bit << len(self.layout.leaves)) - self.first_bit

    def part(self, path: str, field: Field) -> "Place":
        member, code = field.member, UNASSIGNED_FIELD
        if self.code in (UNASSIGNED_THIS, OWN_FIELD, OWN_PROPERTY):
            code = OWN_PROPERTY if member and member.kind == "property" else OWN_FIELD
        is_ref = member is not None and "ref" in member.modifiers
        return Place(self.name + path, self.first_bit << field.offset, field.layout, code, is_ref)

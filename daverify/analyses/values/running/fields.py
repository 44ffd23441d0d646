"""A field of an object or of a class."""

from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import UNKNOWN, Instance, Reference, StuckError, Value, copied
from daverify.analyses.values.running.run import Run
from daverify.ir.kinds import Kind
from daverify.ir.links import Callee, Field, Target


class FieldOf(Reference):
    """The `owner` of a static one is its class's type arguments, if C# has any.

    Reading one that `is_copied` gives a copy of its struct.
    """

    def __init__(self, run: Run, field: Field, owner: Value, kind: Kind, is_copied: bool = False) -> None:
        self._parts = run, field, owner, kind, is_copied

    def _owner(self) -> Instance:
        run, field, owner, _, _ = self._parts
        found = (
            run.statics(field.owner, owner if type(owner) is tuple else ())
            if field.is_static
            else run.present(owner, field)
        )
        if not isinstance(found, Instance) or (field.owner and field.owner not in run.world.classes):
            raise StuckError("a field of a library is not modelled")
        return found

    def get(self) -> Value:
        run, field, _, kind, is_copied = self._parts
        if field.is_static and field.owner not in run.world.classes:
            return run.call(
                Target(Callee(field.owner, field.name, is_static=True), overload="field"), None, (), kind
            )
        owner = self._owner()
        if field in owner.state:
            value = owner.state[field]
        elif (value := UNKNOWN if owner.is_opaque else numbers.default_of(kind)) and kind.is_struct:
            run.change(owner)[field] = value
        run.note(owner, field, value)
        return copied(value) if is_copied else value

    def set(self, value: Value) -> None:
        run, field, *_ = self._parts
        run.change(self._owner())[field] = value

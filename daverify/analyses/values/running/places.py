"""Variables, fields, elements and properties: what a run reads and stores into."""

from collections.abc import Callable, Sequence

from daverify.analyses.values.running.calls import arranged, function_value, method_value, receiver_of
from daverify.analyses.values.running.compiler import Compiler, Frame, Step, check, fault, rule, stuck
from daverify.analyses.values.running.conversions import conversion
from daverify.analyses.values.running.fields import FieldOf
from daverify.analyses.values.running.objects import (
    UNASSIGNED,
    Cell,
    Char,
    Instance,
    Reference,
    StuckError,
    Value,
    copied,
)
from daverify.analyses.values.running.run import Run, Unassigned, known
from daverify.analyses.values.survey import root_of
from daverify.ir import operations as op
from daverify.ir.binder import IDENTITY
from daverify.ir.kinds import Constant, Kind
from daverify.ir.links import ELEMENT, UNSEEN, Access, Field, Group, Property, Target

Place = Callable[[Frame], Reference]


class _Variable(Reference):
    def __init__(self, run: Run, cell: Cell, named: Unassigned, kind: Kind) -> None:
        self._parts = run, cell, named, kind

    def get(self) -> Value:
        run, cell, named, kind = self._parts
        if (value := cell.get()) is UNASSIGNED:
            cell.set(value := run.garbage(named, kind))
        return value

    def set(self, value: Value) -> None:
        self._parts[1].set(value)


class _Element(Reference):
    def __init__(self, run: Run, array: Value, index: Value, site: op.Element, may_not_fit: bool) -> None:
        self._parts = run, array, index, site, may_not_fit

    def _position(self) -> int:
        run, array, index, site, _ = self._parts
        length = len(array if type(run.present(array, site)) is str else array.state)
        if not run.hint("<", known(index), length, 0 <= index < length, site):
            run.fail("index")
        return int(index)

    def get(self) -> Value:
        position, array = self._position(), self._parts[1]
        return Char(ord(array[position])) if type(array) is str else array.state[position]

    def set(self, value: Value) -> None:
        position, (run, array, _, _, may_not_fit) = self._position(), self._parts
        if may_not_fit and value is not None and not run.is_instance(value, array.kind.arguments[0]):
            raise StuckError("an element does not fit its array")
        run.change(array)[position] = value


class _Accessors(Reference):
    def __init__(
        self, run: Run, link: Property, receiver: Value, indices: Sequence[Value], kind: Kind
    ) -> None:
        self._parts = run, link, receiver, indices, kind

    def get(self) -> Value:
        run, link, receiver, indices, kind = self._parts
        getter = _only(link.getters)
        return run.typed(run.call(getter, receiver, arranged(getter, receiver, indices), kind), kind)

    def set(self, value: Value) -> None:
        run, link, receiver, indices, kind = self._parts
        if link.backing:
            owner = _only(link.getters).type_arguments.of_class if link.backing.is_static else receiver
            FieldOf(run, link.backing, owner, kind).set(value)
        else:
            setter = _only(link.setters)
            run.call(setter, receiver, [*arranged(setter, receiver, indices), value])


class _Watched(Reference):
    """A place of the method that is asked about. `reading` and `storing` see to its faults and its flags."""

    def __init__(self, inner: Reference, reading: Callable[[], None], storing: Callable[[], None]) -> None:
        self._parts = inner, reading, storing

    def get(self) -> Value:
        self._parts[1]()
        return self._parts[0].get()

    def set(self, value: Value) -> None:
        self._parts[0].set(value)
        self._parts[2]()


def _only(targets: Sequence[Target]) -> Target:
    if len(targets) != 1:
        raise StuckError("it is not known which accessor runs")
    return targets[0]


@rule(op.Local)
def _local(compiler: Compiler, local: op.Local) -> Step:
    symbol = local.symbol
    if symbol.name == "field" and not symbol.node.end:
        return _read(compiler, local)
    place = compiler.later(local, lambda _: _read(compiler, local))
    if compiler.demands:
        return place

    def read(frame: Frame) -> Value:
        cell = frame.cells.get(symbol)
        return cell.value if type(cell) is Cell and cell.value is not UNASSIGNED else place(frame)

    return read


@rule(op.Member, op.Element)
def _read(compiler: Compiler, operation: op.Local | op.Member | op.Element) -> Step:
    if isinstance(operation, op.Local) and operation.symbol in compiler.survey().functions:
        return function_value(compiler, operation)
    if isinstance(operation, op.Member):
        binding = compiler.binding(operation)
        if binding and binding.sort == "built-in" and operation.receiver:
            return _built_in(compiler(operation.receiver), binding.name, operation)
        if binding and binding.sort == "group" and isinstance(link := compiler.link(operation), Group):
            return method_value(compiler, operation, link)
    place = location(compiler, operation)

    def read(frame: Frame) -> Value:
        return place(frame).get()

    return read if isinstance(operation, op.Local) else compiler.located(operation.at, read)


def _built_in(receiver: Step, name: str, site: op.Member) -> Step:
    def read(frame: Frame) -> Value:
        value, run = known(receiver(frame)), frame.run
        if name == "length":
            return len(value if type(run.present(value, site)) is str else value.state)
        is_there = not run.hint("==", value, None, value is None, site)
        return is_there if name == "has value" else value if is_there else run.fail("no value")

    return read


def location(compiler: Compiler, operation: op.Operation) -> Place:
    operation = op.bare(operation)
    place = _location(compiler, operation)
    return _watching(compiler, operation, place) if compiler.demands else place


def _location(compiler: Compiler, operation: op.Operation) -> Place:
    if isinstance(operation, op.Declared):
        return _declared(operation)
    is_named = isinstance(operation, op.Local | op.Member | op.Element)
    link, kind = compiler.link(operation) if is_named else None, compiler.kind(operation)
    if isinstance(link, Access) and link.field.owner != UNSEEN:
        return _field(compiler, operation, link, kind)
    if isinstance(operation, op.Local):
        symbol = operation.symbol
        if compiler.binder.storage(symbol) == "alias":
            return stuck("a `ref` local is not modelled")
        is_own, named = op.is_within(symbol.node, compiler.code.function.at), compiler.unassigned(symbol)
        written = compiler.binder.kind(operation)

        def variable(frame: Frame) -> Reference:
            if not is_own and symbol not in frame.cells:
                raise StuckError("a captured variable is not known")
            return _Variable(frame.run, frame.cell(symbol), named, written)

        return variable
    binding = compiler.binding(operation) if is_named else None
    if isinstance(operation, op.Element) and binding and binding.sort == "built-in":
        array, index = compiler(operation.receiver), compiler(operation.arguments[0])
        return lambda frame: _Element(frame.run, array(frame), index(frame), operation, binding.can_throw)
    if isinstance(link, Property):
        receiver = receiver_of(compiler, link.receiver)
        link = link._replace(
            getters=[compiler.called(operation, each) for each in link.getters],
            setters=[compiler.called(operation, each) for each in link.setters],
        )
        indices = [compiler(each) for each in getattr(operation, "arguments", ())]
        return lambda frame: _Accessors(
            frame.run, link, receiver(frame), [each(frame) for each in indices], kind
        )
    if isinstance(operation, op.Member) and binding and binding.sort == "identity":
        return lambda frame: Cell()
    return stuck(
        "it is not modelled", *[compiler(each) for each in op.children(operation) if not _is_name(each)]
    )


def _is_name(operation: op.Operation | None) -> bool:
    return operation is None or (isinstance(operation, op.Member) and _is_name(operation.receiver))


def _declared(declared: op.Declared) -> Place:
    def place(frame: Frame) -> Reference:
        frame.cells[declared.symbol] = cell = Cell(UNASSIGNED, 0)
        return cell

    return place


def _field(compiler: Compiler, operation: op.Operation, link: Access, kind: Kind) -> Place:
    field, receiver = link.field, receiver_of(compiler, link.receiver)
    binding = compiler.binding(operation) if isinstance(operation, op.Member) else None
    if binding and binding.can_throw and not (field.is_static or compiler.is_java):
        return stuck("a `ref` field or a pointer is not modelled", receiver)
    if field.is_static and not compiler.is_java:
        given = compiler.type_arguments(operation).of_class
        receiver = lambda frame: given  # noqa: E731
    if field == ELEMENT and binding:
        field = Field("", binding.name)
    if not kind.is_struct or not (field.is_final or link.is_property):
        return lambda frame: FieldOf(frame.run, field, receiver(frame), kind)

    def copying(frame: Frame) -> Reference:
        is_copied = link.is_property or not frame.is_constructor
        return FieldOf(frame.run, field, receiver(frame), kind, is_copied)

    return copying


def _lies_in_root(compiler: Compiler, place: op.Operation) -> bool:
    """It is reached through fields of structs alone. All else reads what it is reached through."""
    while isinstance(place := op.bare(place), op.Member | op.Element) and place.receiver:
        link, owner = compiler.link(place), compiler.binder.kind(place.receiver)
        is_field = not (isinstance(link, Property) or (isinstance(link, Access) and link.is_property))
        if not (is_field and (owner.is_struct or owner.sort == "tuple")):
            return False
        place = place.receiver
    return True


def _watching(compiler: Compiler, operation: op.Operation, place: Place) -> Place:
    demands, at, root = compiler.demands, operation.at, root_of(operation)
    assert demands
    symbol = root.symbol if isinstance(root, op.Local | op.Declared) else None
    mask = compiler.mask(operation)
    if not mask and root is not operation and compiler.mask(root) and _lies_in_root(compiler, operation):
        return stuck("a part of a struct is not tracked")
    placeholder = demands.placeholder(symbol) if root is operation else None
    if not (mask or (symbol and root is operation)):
        return place
    # The tree reads `p.x` as a whole, so the `p` in it is no read.
    place = (
        _location(Compiler(compiler.world, compiler.code, compiler.path, compiler.given), operation)
        if root is not operation and symbol
        else place
    )
    reads, stores, needed = demands.reads(at), demands.stores(at), demands.needed_at(at)
    use = placeholder and placeholder.uses.get(at.start)
    is_first_store = isinstance(operation, op.Declared) and placeholder is not None

    def watched(frame: Frame) -> Reference:
        run, inner = frame.run, place(frame)
        cell = frame.cell(symbol) if symbol else None

        def reading() -> None:
            assigned = cell.assigned if cell else run.assigned_fields
            check(run, reads + demands.blaming(run.local_calls, needed) if needed else reads, assigned)
            if use and not assigned:
                fault(run, use)

        def storing() -> None:
            for each in stores:
                if not mask & ~(cell.assigned if cell else run.assigned_fields):
                    fault(run, each.site)
            if cell is None:
                run.assigned_fields |= mask
            elif not is_first_store:
                cell.assigned |= -1 if root is operation else mask

        return _Watched(inner, reading, storing)

    return watched


# Stores


@rule(op.Assign)
def assign(compiler: Compiler, store: op.Assign, item: Step | None = None) -> Step:
    """A loop gives its `item` in place of the value's operand."""
    value = conversion(compiler, store.value, item)
    if isinstance(store.target, op.Tuple):
        return _deconstruction(compiler, store, value)
    if isinstance(store.target, op.Member) and isinstance(compiler.link(store.target), Constant):
        return value  # It declares a constant, which is never read as a field.
    place = location(compiler, store.target)

    def step(frame: Frame) -> Value:
        target = place(frame)
        target.set(result := value(frame))
        return result

    return compiler.located(store.at, step)


def _deconstruction(compiler: Compiler, store: op.Assign, value: Step) -> Step:
    targets = [each for each in op.walk(store.target) if isinstance(each, op.Tuple)]
    kind = compiler.binder.kind(store.value)
    assert isinstance(store.target, op.Tuple)
    leaves = store.target.elements
    kinds = [compiler.binder.kind(each) for each in leaves]
    is_plain = kind.sort == "tuple" and all(
        one.type in (other.type, None) for one, other in zip(kinds, kind.arguments, strict=False)
    )
    if len(targets) > 1 or not is_plain:
        return stuck("taking it apart is not modelled")
    places = [location(compiler, each) for each in leaves]

    def step(frame: Frame) -> Value:
        found, whole = [each(frame) for each in places], known(value(frame))
        for target, part in zip(found, items_of(frame.run, whole), strict=True):
            target.set(copied(part))
        return whole

    return step


def items_of(run: Run, whole: Instance) -> list[Value]:
    """Of a tuple."""
    kinds = whole.kind.arguments
    return [FieldOf(run, Field("", f"Item{at}"), whole, each).get() for at, each in enumerate(kinds, 1)]


@rule(op.Tuple)
def _tuple(compiler: Compiler, written: op.Tuple) -> Step:
    parts = [compiler(each) for each in written.elements]
    kind = Kind("tuple", arguments=tuple(map(compiler.kind, written.elements)))

    def step(frame: Frame) -> Value:
        made = Instance(kind)
        made.state = {Field("", f"Item{at}"): each(frame) for at, each in enumerate(parts, 1)}
        return made

    return step


@rule(op.Update)
def _update(compiler: Compiler, store: op.Update) -> Step:
    place, result = location(compiler, store.target), compiler(store.result)

    def step(frame: Frame) -> Value:
        target = place(frame)
        old = frame.given[store.target] = target.get()
        target.set(new := result(frame))
        return old if store.is_postfix else new

    return compiler.located(store.at, step)


@rule(op.AssignIfNull)
def _assign_if_null(compiler: Compiler, store: op.AssignIfNull) -> Step:
    place, value = location(compiler, store.target), compiler.later(store.value)

    def step(frame: Frame) -> Value:
        target = place(frame)
        if known(result := target.get()) is None:
            target.set(result := value(frame))
        return result

    return step


@rule(op.Argument)
def _argument(compiler: Compiler, argument: op.Argument) -> Step:
    """One that goes by reference gives a `Reference`."""
    operand = op.bare(argument.operand)
    is_variable = isinstance(operand, op.Local | op.Member | op.Element)
    by_value = compiler.is_java or not is_variable or compiler.binder.passing(argument) != "reference"
    binding = compiler.binding(argument)
    if not argument.passing and (by_value or binding != IDENTITY or compiler.binder.constant(operand)):
        return conversion(compiler, argument)
    place, is_read = location(compiler, operand), argument.passing != "out"
    is_element = isinstance(operand, op.Element)
    if is_element and (found := compiler.binding(operand)) and found.can_throw:
        return stuck("a reference to an element is not modelled")

    def step(frame: Frame) -> Reference:
        reference = place(frame)
        if is_read or (not isinstance(operand, op.Local | op.Declared) and not compiler.mask(operand)):
            value = reference.get()
            if isinstance(reference, _Accessors):
                return Cell(value)
        return reference

    return step

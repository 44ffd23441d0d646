"""The objects of the standard libraries that an input can be."""

from collections.abc import Callable, Iterator

from daverify.analyses.values.inputs.recipes import Template
from daverify.analyses.values.library import basics, builders, holders, maps, queries, sequences, streams
from daverify.analyses.values.library.containers import LIST, N_LIST, N_MAP, N_QUEUE, N_SET, N_STACK
from daverify.analyses.values.library.reflection import type_object
from daverify.analyses.values.running.objects import Array, Instance, Value
from daverify.analyses.values.running.run import Run
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir.kinds import Kind
from daverify.ir.links import Field

_Make = Callable[[Run, Kind, list[Value]], Value]
_AS_LIST = "new {0}<>(«java.util.»Arrays.asList({1}))", "new {0}<>()"
_INITIALISED, _FROM_ARRAY = ("new {0} {{ {1} }}", "new {0}()"), ("new {0}(new {2}[] {{ {1} }})", "new {0}()")


def _sequence(run: Run, kind: Kind, items: list[Value]) -> Value:
    return sequences.filled(run, kind, Array(kinds.ARRAY, items))


def _set(run: Run, kind: Kind, items: list[Value]) -> Value:
    return maps.set_of(run, kind, Array(kinds.ARRAY, items))


def _map(run: Run, kind: Kind, items: list[Value]) -> Value:
    made = maps.new_table(run, kind)
    for key, value in zip(items[::2], items[1::2], strict=True):
        if maps.put(run, made, run.present(key), run.present(value) if run.is_java else value) is not None:
            run.fail("null")  # A key may not stand twice.
    return made


def _tuple(run: Run, kind: Kind, items: list[Value]) -> Value:
    made = Instance(kind)
    made.state = {Field("", f"Item{position}"): each for position, each in enumerate(items, 1)}
    return made


def _bytes(run: Run, kind: Kind, items: list[Value]) -> Value:
    return streams.over(run, kind, Array(kinds.ARRAY, items))


def _holding(run: Run, kind: Kind, text: list[Value]) -> Value:
    return builders.holding(run, kind, *map(run.present, text))


# For each language: a class, its number of type arguments, its text with items and without, and its maker.
_COLLECTIONS: dict[bool, list[tuple[str, int, tuple[str, str], _Make]]] = {
    True: [
        ("java.util.ArrayList", 1, _AS_LIST, _sequence),
        ("java.util.ArrayDeque", 1, _AS_LIST, _sequence),
        ("java.util.LinkedList", 1, _AS_LIST, _sequence),
        ("java.util.LinkedHashSet", 1, _AS_LIST, _set),
        ("java.util.HashMap", 2, ("new {0}<>(«java.util.»Map.of({1}))", "new {0}<>()"), _map),
    ],
    False: [
        (N_LIST, 1, _INITIALISED, _sequence),
        (N_SET, 1, _INITIALISED, _set),
        (N_QUEUE, 1, _FROM_ARRAY, _sequence),
        (N_STACK, 1, _FROM_ARRAY, _sequence),
        (N_MAP, 2, _INITIALISED, _map),
    ],
}
# Each of these is made from a string.
_OF_TEXT = {
    True: ("java.lang.StringBuilder", "java.lang.StringBuffer", builders.READER),
    False: (builders.NET, builders.N_READER),
}

# What little is modelled of these does not depend on how they are made.
_MADE_BY = {
    "java.util.Calendar": "{0}.getInstance()",
    "java.util.TimeZone": "{0}.getDefault()",
    "java.util.Date": "new {0}(0)",
}


def templates(world: World, kind: Kind) -> Iterator[tuple[Template, tuple[Kind, ...]]]:
    """Those that fit the kind, each with the kinds of the arguments that it always has."""
    is_java = world.is_java
    if kind.is_array and kind.arguments:
        yield (
            Template(kind, "new {0} {{ {1} }}", lambda run, kind, items: Array(kind, items), kind.arguments),
            (),
        )
    if kind.sort == "tuple":
        yield Template(kind, "({1})", _tuple), kind.arguments
    if not kind.key or kind.key in world.classes:
        return

    def fitting(key: str, *arguments: Kind) -> Kind | None:
        made = world.kind(key, *arguments)
        return made if world.is_subtype(made, kind) else None

    if kind.name == "object":
        yield Template(kind, "new {0}()", lambda run, kind, _: Instance(kind)), ()
        return
    for key, count, (text, when_empty), make in _COLLECTIONS[is_java]:
        items = kind.arguments or (world.own("Object", "Object"),) * count
        # Java would spread an array that is the only item.
        is_plain = len(items) == count and not (is_java and items[0].is_array)
        if is_plain and (made := fitting(key, *items)):
            yield Template(made, text, make, items, when_empty), ()
            return
    for key in _OF_TEXT[is_java]:
        if not kind.arguments and kind.key != "java.io.Serializable" and (made := fitting(key)):
            yield Template(made, "new {0}({1})", _holding), (world.own("String", "String"),)
    if kind.key == builders.BUFFERED:
        text = "new {0}(new «java.io.»StringReader({1}))"
        yield Template(kind, text, _holding), (world.own("String", "String"),)
    if made := fitting(builders.WRITER if is_java else builders.N_WRITER):
        yield Template(made, "new {0}()", _holding), ()
    if made := fitting(streams.OUTPUT if is_java else streams.MEMORY):
        yield Template(made, "new {0}()", lambda run, kind, _: streams.over(run, kind)), ()
    if made := fitting(streams.INPUT if is_java else streams.MEMORY):
        yield (
            Template(
                made,
                "new {0}(new byte[] {{ {1} }})",
                _bytes,
                (world.own("Byte", "Byte")._replace(nullable=False),),
            ),
            (),
        )
    if made := fitting("java.util.Locale" if is_java else "System.Globalization.CultureInfo"):
        text = "{0}.ROOT" if is_java else "{0}.InvariantCulture"
        yield Template(made, text, lambda run, kind, _: basics.culture(run, "ROOT")), ()
    if made := fitting("java.lang.RuntimeException" if is_java else "System.Exception"):
        yield Template(made, "new {0}()", lambda run, kind, _: Instance(kind)), ()
    if kind.key == holders.POSITION:
        number = world.own("", "Integer")._replace(nullable=False)
        yield (
            Template(kind, "new {0}({1})", lambda run, kind, given: holders.holding(run, kind, *given)),
            (number,),
        )
    if kind.key in _MADE_BY:
        yield Template(kind, _MADE_BY[kind.key], lambda run, kind, _: holders.something(run, kind)), ()
    if kind.key == "java.util.Optional" and kind.arguments:
        yield Template(kind, "{0}.ofNullable({1})", _optional, kind.arguments, "{0}.empty()"), ()
    if kind.key in ("java.lang.Class", "System.Type"):
        for named in kind.arguments or _usual_types(world):
            yield type_template(world, named), ()


def _usual_types(world: World) -> list[Kind]:
    """A class, a string, a number, an enum, a collection and an array."""
    root, text, number = (
        world.own(*each) for each in (("Object", "Object"), ("String", "String"), ("Int32", "Integer"))
    )
    enum = world.kind("java.time.DayOfWeek" if world.is_java else "System.DayOfWeek")
    every = [
        root,
        text,
        number,
        enum,
        world.kind(LIST if world.is_java else N_LIST, text),
        world.kind("[]", text),
    ]
    return [each for each in every if each.type is not None]


def type_template(world: World, named: Kind) -> Template:
    return Template(
        named, "{0}.class" if world.is_java else "typeof({0})", lambda run, kind, _: type_object(run, kind)
    )


def _optional(run: Run, kind: Kind, items: list[Value]) -> Value:
    return run.fail("index") if items[1:] else queries.optional(run, *items)

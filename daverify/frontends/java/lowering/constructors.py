"""The constructors that a class has without its source showing them: the default one, and Lombok's."""

from collections.abc import Sequence

from daverify.frontends.java.lowering.draft import NOT_INITIALISED, Output
from daverify.frontends.java.lowering.replay import any_of
from daverify.frontends.java.names.lombok import Constructor
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import method, tree
from daverify.ir.doubt import Doubt, assume
from daverify.ir.tree import Node

NOT_IN_DEFAULT_CONSTRUCTOR = "var.not.initialized.in.default.constructor"


def lombok_constructors(made: Sequence[Constructor], fields: Sequence[method.Variable]) -> Node:
    """Any one of them, from where the initialisers end. Its errors are at its annotation."""
    bodies = []
    for annotation, assigned in made:
        start, end = annotation.start, annotation.end
        nodes: list[Node] = [
            tree.Assign(start, end, each.bit, each.name) for each in fields if each.name in assigned
        ]
        nodes += [tree.Read(start, end, each.bit, each.name, NOT_INITIALISED) for each in fields]
        bodies.append(tree.Evaluate(start, end, tree.Operation(start, end, nodes)))
    return any_of(bodies, bodies[0].start, bodies[0].end)


def processor_doubt(output: Output, owner: Class, modifiers: n.Modifiers | None) -> str | None:
    """Why a class without a constructor may get one from an annotation processor other than Lombok."""
    generators = output.reading.table.surroundings.generators
    processors = [each for each in generators if "lombok" not in each.lower() and each != "Android"]
    for annotation in modifiers.annotations if modifiers else ():
        if output.lombok.owns(annotation.name):
            continue
        found = owner.declared_in.resolve_class(annotation.name)
        doubts: list[Doubt] = []
        if isinstance(found, Doubt):
            return f"@{annotation.name} is not in the sources, and its processor may write a constructor"
        if processors and not assume(found, doubts).package.startswith("java."):
            return f"{processors[0]} may write a constructor for @{annotation.name}"
    return None

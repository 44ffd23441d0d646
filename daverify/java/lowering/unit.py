"""Lowers a file."""

from pathlib import PurePath

from daverify.core.method import Method
from daverify.java.lowering import closures, switches  # noqa: F401 (with their imports, they add all rules)
from daverify.java.lowering.classes import classes_among, lower_class
from daverify.java.lowering.frame import Output
from daverify.java.names.declarations import describe_class, describe_file
from daverify.java.names.program import FileScope, Program
from daverify.java.names.scopes import Class
from daverify.java.syntax import nodes as n
from daverify.source.text import Source


def lower(unit: n.CompilationUnit, source: Source, program: Program, rules: str) -> list[Method]:
    output = Output(source.text, schirmer=rules == "schirmer")
    # The file's own classes come from the file, even where another one declares the same names.
    scope = FileScope(describe_file(unit), program)
    if any(isinstance(member, n.Field | n.Method) for member in unit.members):
        # A compact source file is the body of a class that is named after it.
        name, body = PurePath(source.path).stem, n.ClassBody(unit.start, unit.end, unit.members)
        implicit = n.ClassDeclaration(unit.start, unit.end, None, "class", name, (), (), (), (), (), body)
        lower_class(output, Class(name, describe_class(implicit), scope), implicit, None)
    else:
        for member in classes_among(unit.members):
            lower_class(output, scope.classes[member.name], member, None)
    return sorted(output.methods, key=lambda method: (method.start, -method.end))

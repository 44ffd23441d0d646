"""daverify's side of the comparison: the default rule set of the program's language."""

from daverify.audit.program import Program
from daverify.program.single import prove_text
from daverify.proof.results import MethodResult


def verdicts(program: Program, symbols: tuple[str, ...] = ()) -> list[MethodResult]:
    """Raises `SourceError`."""
    return prove_text(program.text, program.file_name, symbols=symbols)

"""daverify's side of the comparison: the default rule set of the program's language."""

from collections.abc import Iterator
from contextlib import contextmanager

from daverify.analyses.assignment.results import MethodResult
from daverify.audit.program import Program
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.frontend import Lowered
from daverify.program.single import lower_alone, prove_text
from daverify.source.limits import TOO_DEEP
from daverify.source.text import Source, SourceError


def verdicts(
    program: Program, symbols: tuple[str, ...] = (), flow_errors: bool = False
) -> list[MethodResult]:
    """Raises `SourceError`."""
    with _only_source_errors():
        return prove_text(
            program.text, program.file_name, symbols=symbols, flow_errors=flow_errors, certificates=False
        )


def lowered(program: Program, symbols: tuple[str, ...] = ()) -> Lowered:
    """Raises `SourceError`."""
    source = Source(program.file_name, program.text.encode(errors="replace"))
    with _only_source_errors():
        file = lower_alone(program.language, source, symbols=symbols)
    for error in file.damage:
        raise error
    return file


def refuse_damage(unit: Syntax) -> None:
    """A front end reads past a syntax error in a body. An audit has no use for such a program."""
    for error in getattr(unit, "damage", ()):
        raise error


@contextmanager
def _only_source_errors() -> Iterator[None]:
    try:
        yield
    except SourceError:
        raise
    except RecursionError:
        raise SourceError(TOO_DEEP) from None
    except Exception as error:  # One program must not cost a long run its other results.
        raise SourceError(f"internal error: {error!r}") from None

"""daverify's side of the comparison: the default rule set of the program's language."""

from collections.abc import Iterator
from contextlib import contextmanager

from daverify.analyses.assignment.results import MethodResult
from daverify.audit.program import Program
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.frontend import Lowered, front_end
from daverify.ir.rules import rules_for
from daverify.ir.surroundings import NO_BUILD
from daverify.program.single import prove_text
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
    language = program.language
    source, ends = Source(program.file_name, program.text.encode(errors="replace")), front_end(language)
    with _only_source_errors():
        unit = ends.parse(source, frozenset(symbols))
        refuse_damage(unit)
        whole = ends.link([ends.declarations(unit)], [])
        methods = ends.lower(unit, source, whole, rules_for(language, None).name)
    return Lowered(language, source, unit, whole, methods, NO_BUILD)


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

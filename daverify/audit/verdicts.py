"""daverify's side of the comparison: the default rule set of the program's language."""

from daverify.audit.program import Program
from daverify.program.single import prove_text
from daverify.proof.results import MethodResult
from daverify.source.limits import TOO_DEEP
from daverify.source.text import SourceError


def verdicts(program: Program, symbols: tuple[str, ...] = ()) -> list[MethodResult]:
    """Raises `SourceError`."""
    try:
        return prove_text(program.text, program.file_name, symbols=symbols)
    except SourceError:
        raise
    except RecursionError:
        raise SourceError(TOO_DEEP) from None
    except Exception as error:  # One program must not cost a long run its other results.
        raise SourceError(f"internal error: {error!r}") from None

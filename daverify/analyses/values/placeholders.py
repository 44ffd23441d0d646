"""`--placeholders`: uses of a local that fail because it still has the null that it was declared with."""

from collections.abc import Iterator, Sequence
from contextlib import closing

from daverify.analyses.assignment.narration import LONGEST_LINE
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import PLACEHOLDER_READ, Diagnostic
from daverify.analyses.values.decision import Answer, Decision
from daverify.analyses.values.inputs.recipes import Plain, nodes
from daverify.analyses.values.inputs.search import Found
from daverify.analyses.values.judge import answered, reason_of
from daverify.analyses.values.model.program import Rely
from daverify.analyses.values.reproduction.assembly import reproduction
from daverify.analyses.values.scout import Decided, Trail
from daverify.analyses.values.sites import Demands, Placeholder, Site
from daverify.analyses.values.suspects import thrown_by
from daverify.analyses.values.turns import THROWS, Turn
from daverify.analyses.values.wording import Wording
from daverify.analyses.values.world import World
from daverify.ir.binder import Body
from daverify.ir.method import Method
from daverify.source.text import Source


def with_reads(
    world: World,
    source: Source,
    proof: Proof,
    method: Method,
    suspects: Sequence[Placeholder],
    reproduces: bool,
) -> Proof:
    """The verdict stays."""
    result, programs = proof.result, tuple[object, ...]()
    try:
        with closing(Decision(world, source, Demands(method, (), suspects))) as decision:
            found = decision.real(decision.demands.sites)
            found = {site: each for site, each in found.items() if each.found and _is_ordinary(each.found)}
            programs = reproduction(decision, found) if reproduces and found else ()
            body = Body(decision.code.function, decision.code.binder)
        unchecked = decision.unsought
        found = dict(_after_exceptions(world, source, method, body, suspects, unchecked)) | found
    except Exception as error:  # No failure here may cost the method its verdict.
        found, programs, unchecked = {}, (), [reason_of(error)]
    if unchecked:
        assumed = f"its placeholders are not used too early, which was not checked: {unchecked[0]}"
        result = result._replace(assumptions=(*result.assumptions, assumed))
    reads = [answered(_diagnostic(source, site), answer) for site, answer in found.items()]
    diagnostics = tuple(sorted([*result.diagnostics, *reads], key=lambda each: each[:2]))
    return proof._replace(
        result=result._replace(diagnostics=diagnostics, reproduction=result.reproduction + programs)
    )


def _is_ordinary(found: Found) -> bool:
    """A number that a C# enum has no name for is the caller's mistake."""
    makers = (each.maker for _, each in nodes(found.needed))
    enums = (each for each in makers if isinstance(each, Plain) and each.kind.sort == "enum")
    return not found.depends and all(
        each.value in (None, *dict(each.kind.members).values()) for each in enums
    )


def _after_exceptions(
    world: World,
    source: Source,
    method: Method,
    body: Body,
    suspects: Sequence[Placeholder],
    unchecked: list[str],
) -> Iterator[tuple[Site, Answer]]:
    """A call whose result is stored is more likely what the `try` is there for, so these are tried first."""
    told = set[Site]()
    for is_stored in (True, False):
        exposed = [
            each._replace(thrown_by=calls) for each in suspects if (calls := thrown_by(body, each, is_stored))
        ]
        if all(each in told for placeholder in exposed for each in placeholder.uses.values()):
            continue
        with closing(Decision(world, source, Demands(method, (), exposed))) as decision:
            for placeholder in exposed:
                for site in (each for each in placeholder.uses.values() if each not in told):
                    if (trail := decision.trail(site)) and (thrown := _only_need(trail, placeholder)):
                        told.add(site)
                        wording = Wording(source)
                        yield (
                            site,
                            Answer("undecided", wording.provided(thrown), path=wording.path(trail.turns)),
                        )

        unchecked += decision.unsought


def _only_need(trail: Trail, placeholder: Placeholder) -> Turn | None:
    """The exception, if all that follows it is up to the inputs. A call that is not given may be a `fail`."""
    is_thrown = [
        isinstance(each, Decided)
        and each.turn.outcome
        and each.turn.words[:3] in {(*at, THROWS) for at in placeholder.thrown_by}
        for each in trail.events
    ]
    if True not in is_thrown:
        return None
    thrown, *later = trail.events[len(is_thrown) - 1 - is_thrown[::-1].index(True) :]
    is_open = any(
        each.is_unseen
        if isinstance(each, Rely)
        else isinstance(each, Decided) and each.is_decisive and each.is_guessed
        for each in later
    )
    return None if is_open or not isinstance(thrown, Decided) else thrown.turn


def _diagnostic(source: Source, site: Site) -> Diagnostic:
    line, column = source.position(site.offset)
    message = f"'{site.name}' can still be the null that it was declared with"
    return Diagnostic(
        line, column, PLACEHOLDER_READ, site.name, message, source.line_text(line, LONGEST_LINE)
    )

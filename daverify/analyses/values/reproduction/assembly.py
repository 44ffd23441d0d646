"""All that one method adds to the programs."""

from collections.abc import Mapping

from daverify.analyses.values.decision import Answer, Decision
from daverify.analyses.values.inputs.catalogue import package_of
from daverify.analyses.values.reproduction.driver import Driver, NoProgramError
from daverify.analyses.values.reproduction.instrument import Instrument
from daverify.analyses.values.reproduction.results import Program
from daverify.analyses.values.sites import Site


def reproduction(decision: Decision, answers: Mapping[Site, Answer]) -> tuple[object, ...]:
    """Each `Edit` and each `Program`, as a plain tuple after a flag that says which of the two it is."""
    world, source, trials = decision.world, decision.source, decision.trials
    edits, programs, shown = [], [], []
    for site, answer in answers.items():
        if answer.found is None or trials is None:
            continue
        head = (
            *source.position(site.offset),
            f"`{site.name}` in {decision.demands.method.name}",
            package_of(world, trials.owner).rstrip("."),
        )
        try:
            statements, inside = Driver(
                trials, source.path, site, answer.found, decision.code.function.is_iterator
            ).program()
        except NoProgramError as error:
            programs.append(Program(*head, (), str(error)))
            continue
        programs.append(Program(*head, tuple(statements)))
        edits += inside
        shown.append(site)
    edits += Instrument(
        world, source, decision.code, decision.demands, trials.owner if trials else None, shown
    ).edits()
    return *[(False, *each) for each in edits], *[(True, *each) for each in programs]

"""The options of a run that a result depends on."""

from typing import NamedTuple

from daverify.source.limits import SOLVER_SECONDS


class Settings(NamedTuple):
    """With `assumptions` off, a method whose verdict would rest on one is unknown."""

    rules: str | None = None
    facts: tuple[bytes, ...] = ()
    methods: tuple[str, ...] = ()
    with_notes: bool = False
    solver_seconds: float = SOLVER_SECONDS
    assumptions: bool = True
    flow_errors: bool = False
    run_time: bool = True
    certificates: bool = True
    fields: bool = False
    placeholders: bool = False
    reproduce: bool = False
    skip_locals_init: bool = False

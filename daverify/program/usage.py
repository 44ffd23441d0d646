"""Refuses a request that would prove nothing, or not what was asked for."""

from daverify.builds.model import Plan, Request, RequestError
from daverify.ir.rules import RULE_SETS


def require_work(request: Request, plan: Plan, rules: str | None) -> None:
    languages = {one.language for one in plan.compilations if one.proved and one.sources}
    if not languages and not plan.problems:
        omitted = [entry for entry in plan.left_out if entry.kind == "file"] or plan.left_out
        why = f" that a build compiles ({omitted[0].file}: {omitted[0].reason})" if omitted else ""
        raise RequestError(f"no .cs or .java file in {', '.join(request.paths)}{why}")
    fitting = [name for name, known in RULE_SETS.items() if known.language in languages]
    if languages and rules not in (None, *fitting):
        raise RequestError(f"the rule set for these files is one of {', '.join(fitting)}, not {rules!r}")

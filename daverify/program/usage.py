"""Refuses a request that would prove nothing, or not what was asked for."""

from daverify.builds.model import CONTENT, TEMPLATE, Plan, Request, RequestError
from daverify.ir.rules import RULE_SETS
from daverify.program.settings import Settings
from daverify.source.languages import is_assembly


def require_work(request: Request, plan: Plan, rules: str | None) -> None:
    languages = {one.language for one in plan.compilations if one.proved and one.sources}
    is_template = any(entry.reason in (TEMPLATE, CONTENT) for entry in plan.left_out)
    if not languages and not plan.problems and not is_template:
        omitted = [entry for entry in plan.left_out if entry.kind == "file"] or plan.left_out
        if request.compiled or any(map(is_assembly, request.paths)):
            why = f" ({omitted[0].file}: {omitted[0].reason})" if omitted else ""
            raise RequestError(f"no assembly to prove in {', '.join(request.paths)}{why}")
        why = f" that a build compiles ({omitted[0].file}: {omitted[0].reason})" if omitted else ""
        raise RequestError(f"no .cs or .java file in {', '.join(request.paths)}{why}")
    fitting = [name for name, known in RULE_SETS.items() if known.language in languages]
    if languages and rules not in (None, *fitting):
        raise RequestError(f"the rule set for these files is one of {', '.join(fitting)}, not {rules!r}")


def require_fitting(plan: Plan, settings: Settings) -> None:
    """An option that applies to none of the files would look like a check that has passed."""
    languages = {one.language for one in plan.compilations if one.proved}
    if settings.skip_locals_init and languages and "cil" not in languages:
        raise RequestError("--skip-locals-init is for assemblies: name a .dll, or add --compiled")
    if languages == {"cil"} and (settings.fields or settings.placeholders or settings.flow_errors):
        raise RequestError("--fields, --placeholders and --flow-errors need sources, not assemblies")

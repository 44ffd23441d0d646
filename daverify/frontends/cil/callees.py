"""Summaries: what a call does with an address, as the callee's own code shows it.

Neither `[out]` nor being a constructor counts for anything where that code is at hand. Where an override or a
delegate runs, the promise is assumed, unless a method that may run is seen to break it.
"""

from collections.abc import Callable
from functools import cache, lru_cache

from daverify.formats.assembly.metadata import COMPILER_SERVICES
from daverify.formats.library import LibraryError, reading
from daverify.frontends.cil import declared
from daverify.frontends.cil.code import Code
from daverify.frontends.cil.graph import Graph
from daverify.frontends.cil.modules import Callee, Definition, Module, Modules
from daverify.frontends.cil.overrides import Overrides
from daverify.frontends.cil.refinement import refined, resumed
from daverify.frontends.cil.shapes import Shapes
from daverify.frontends.cil.summary import WHOLE, Site, Stored, Summary
from daverify.frontends.cil.throwing import is_binding, never_returns
from daverify.frontends.cil.variables import Path, Place
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError

_REACHES = "reaches "
_NO_RETURN = Summary((None, None))
_MOST_ROUNDS = 16
_Key = tuple[Definition, int]


class Callees:
    def __init__(self, modules: Modules) -> None:
        self.modules = modules
        self.shapes = Shapes(modules)
        self.graph = lru_cache(maxsize=64)(self._graph)
        self._overrides = cache(Overrides)
        self._never_returns = cache(never_returns)
        self._done: dict[_Key, Summary] = {}
        self._machines: dict[tuple[Definition, Stored], Summary] = {}
        # While recursive methods are iterated: their summaries so far, and those of this round.
        self._guesses: dict[_Key, Summary] = {}
        self._seen: set[_Key] = set()
        self._has_guessed = self._has_changed = False

    def is_promised(self, callee: Callee, argument: int) -> bool:
        if isinstance(method := callee.definition, Doubt):
            return declared.is_promised(callee, argument)
        return argument in method.promised

    def summary(self, site: Site) -> Summary:
        module, callee, argument, dispatches, _ = site
        if machine := self._state_machine(callee, argument):
            return self._of_builder(site, machine)
        method, is_promised = callee.definition, self.is_promised(callee, argument)
        if isinstance(method, Doubt):
            absence = "its assembly is not given" if is_promised else method.reason
            return _without_code(callee, argument, is_promised, absence)
        if method.is_of_delegate or (dispatches and method.is_overridable):
            return self._of_dispatch(module, callee, method, argument)
        if method.module.metadata.is_reference:
            return _without_code(callee, argument, is_promised, "only a reference assembly is given")
        if not method.has_body:
            return Summary(escape=f"is given to `{callee}`, which is native code")
        if argument >= len(method.arguments()):
            return Summary(escape=f"is given to `{callee}` as an extra argument")
        summary = self._of_method((method, argument))
        is_stub = summary.assigns == (None, None) and not is_binding(method, module)
        return summary._replace(assigns=(WHOLE, WHOLE)) if is_stub else summary

    # Methods with a body

    def _graph(self, method: Definition, argument: int) -> Graph:
        code = Code(method, method.body())
        return refined(code, {argument: code.types[argument].parts[0]}, self)

    def _of_method(self, key: _Key) -> Summary:
        """Recursion starts from methods that never return, and goes on until no summary changes."""
        if key in self._done:
            return self._done[key]
        if self._seen:
            return self._attempt(key)
        try:
            for _ in range(_MOST_ROUNDS):
                self._seen, self._has_changed = set(), False
                self._attempt(key)
                if not self._has_changed:
                    self._done |= {each: self._guesses[each] for each in self._seen - self._done.keys()}
                    break
            else:
                self._done[key] = Summary(
                    escape=f"is given to `{_name(key[0])}`, whose recursion is too involved"
                )
        finally:
            self._seen, self._guesses, self._has_guessed = set(), {}, False
        return self._done[key]

    def _attempt(self, key: _Key) -> Summary:
        if key in self._seen:
            self._has_guessed = True
            return self._guesses.get(key, _NO_RETURN)
        self._seen.add(key)
        had_guessed, self._has_guessed = self._has_guessed, False
        found = self._summarise(*key)
        if self._has_guessed:
            self._has_changed |= found != self._guesses.get(key, _NO_RETURN)
            self._guesses[key] = found
        else:
            self._done[key] = found
        self._has_guessed |= had_guessed
        return found

    def _summarise(self, method: Definition, argument: int) -> Summary:
        summary = _guarded(method, lambda: _summary_of(self._graph(method, argument), argument))
        # The body of an intrinsic may only throw, or call itself, to stand for what the runtime does.
        if summary.assigns == (None, None) and method.is_intrinsic:
            return Summary(escape=f"is given to `{_name(method)}`, which the runtime implements")
        return summary

    # Calls whose target is chosen at run time

    def _of_dispatch(self, module: Module, callee: Callee, method: Definition, argument: int) -> Summary:
        if argument not in method.promised:
            return Summary(needs=(((), f"is given to `{callee}`, whose code is chosen at run time"),))
        subject = "each target of" if method.is_of_delegate else "each override of"
        summary = Summary((WHOLE, WHOLE), assumes=(f"{subject} `{callee}` {_promise(method, argument)}",))
        homes = [module] if method.is_of_delegate else [module, method.module]
        for home in [each for each in dict.fromkeys(homes) if not each.metadata.is_reference]:
            for key in self._overrides(home).of(callee, method, argument):
                other = self._of_method(key)
                is_broken = not other.assigns_all or other.needs
                if is_broken and not other.escape and not any(doubt for _, doubt in other.needs):
                    zero, nonzero = (
                        ours if theirs in (WHOLE, None) else ()
                        for ours, theirs in zip(summary.assigns, other.assigns, strict=True)
                    )
                    # A run through it can be shown only if its arguments are those of the call.
                    body = summary.body or (
                        key[0] if key[1] == argument and not method.is_of_delegate else None
                    )
                    needs = (((), None if body else f"is given to `{_name(key[0])}`"),) if other.needs else ()
                    summary = Summary((zero, nonzero), summary.needs or needs, None, summary.assumes, body)
        return summary

    # Async methods

    def _state_machine(self, callee: Callee, argument: int) -> Definition | None:
        """Its `MoveNext`, if the call gives a state machine to its builder. C# fixes the builder's names."""
        place = argument - callee.signature.has_this
        if place < 0 or callee.name not in ("Start", "AwaitOnCompleted", "AwaitUnsafeOnCompleted"):
            return None
        if not callee.signature.parameters[place].text.startswith("!!"):
            return None
        found = self.modules.definition(callee.argument(argument).parts[0])
        if isinstance(found, Doubt) or not (found.is_value and found.is_async_machine):
            return None
        steps = found.module.members(found.row).get("MoveNext", [])
        return steps[0] if len(steps) == 1 and steps[0].has_body and steps[0].signature.has_this else None

    def _of_builder(self, site: Site, step: Definition) -> Summary:
        """`Start` runs `MoveNext` any number of times. An `await` only moves the machine to the heap."""
        is_own = site.callee.owner.form.rpartition(".")[0] == COMPILER_SERVICES
        assumed = () if is_own else (f"`{site.callee}` only runs the state machine, or moves it",)
        if site.callee.name != "Start":
            return Summary(assumes=assumed)
        if (found := self._machines.get(key := (step, site.stored))) is None:
            found = _guarded(
                step,
                lambda: _summary_of(resumed(Code(step, step.body(), resumes=True), site.stored, self), 0),
            )
            if not self._seen:  # Otherwise it may rest on a guess.
                self._machines[key] = found
        doubt = f"is given to `{_name(step)}`, which may read it"
        needs = tuple((path, doubt) for path, _ in found.needs)
        return Summary(((), ()), needs, found.escape, (*assumed, *found.assumes))

    # Throw helpers

    def never_returns(self, callee: Callee, dispatches: bool, caller: Module | None = None) -> bool:
        """With a `caller`, only if its proof may rely on that."""
        if isinstance(method := callee.definition, Doubt) or (caller and not is_binding(method, caller)):
            return False
        return not (dispatches and method.is_overridable) and self._never_returns(method)


def _name(method: Definition) -> str:
    return f"{method.owner.key}.{method.name}"


def _guarded(method: Definition, summarise: Callable[[], Summary]) -> Summary:
    try:
        with reading(""):
            return summarise()
    except LibraryError:
        return Summary(escape=f"is given to `{_name(method)}`, which cannot be read")
    except UnsupportedError as error:
        return Summary(escape=f"is given to `{_name(method)}`, which is not followed, since {error}")


def _promise(method: Definition | None, argument: int) -> str:
    name = method.argument_names().get(argument) if method else None
    return f"assigns its out parameter{f' `{name}`' if name else 's'}"


def _without_code(callee: Callee, argument: int, is_promised: bool, absence: str) -> Summary:
    is_this, doubt = callee.signature.has_this and not argument, f"is given to `{callee}`, and {absence}"
    if not is_promised:
        return Summary(needs=(((), doubt),)) if is_this else Summary(escape=doubt)
    promise = "assigns all fields" if is_this else _promise(None, argument)
    return Summary((WHOLE, WHOLE), assumes=(f"`{callee}` {promise} ({absence})",))


def _summary_of(graph: Graph, root: int) -> Summary:
    variables, whole, method = graph.variables, Place(root), graph.code.method

    def assigned(result: bool) -> tuple[Path, ...] | None:
        ends = [
            end
            for node, end in graph.ends.items()
            if node.ending == "return" and node.result in (None, result)
        ]
        common = -1
        for end in ends:
            common &= end
        return tuple(variables.covered(common, whole)) if ends else None

    needs: dict[Path, str | None] = {}
    escape = None
    for _, event, missing in graph.failures:
        if event.kind == "escape":
            # A reason names one callee, or it would depend on where a recursion was entered.
            how = (
                "which passes it on"
                if (event.doubt or "").startswith(_REACHES)
                else f"where it {event.doubt}"
            )
            escape = escape or f"{_REACHES}`{_name(method)}`, {how}"
        elif event.kind == "read":
            for path in variables.around(missing, whole):
                needs[path] = needs.get(path, event.doubt) and event.doubt
    assigns = assigned(False), assigned(True)
    return Summary(assigns, tuple(sorted(needs.items())), escape, tuple(sorted(graph.assumptions)), method)

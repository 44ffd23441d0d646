"""What one step of an activation may call: in the sources, and by way of a library."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from daverify.analyses.fields import library
from daverify.analyses.fields.flow import Activation, Effect, Flow, Premise
from daverify.analyses.fields.values import (
    CONSTANT_BIT,
    DATA_BIT,
    FALSE_BIT,
    FOREIGN,
    FOREIGN_BIT,
    INERT,
    KNOWN,
    NULL_BIT,
    SOME_BIT,
    Instance,
    Value,
    union,
)
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.steps import Function, Some, Step, Variable
from daverify.ir.classes import Routine
from daverify.ir.links import ANY, CONSTRUCTOR, ELEMENT, UNSEEN, Callee, ClassName

# How many overrides of a library's method are followed for an object of unknown class.
MOST_OVERRIDES = 12
# A call with more possible methods than this is wide.
MOST_RECEIVERS = 3
# What such a call adds to the distance, and one that a library makes. Any later call adds one.
WIDE_CALL, CALL_BACK = 3, 2
WIDE = "a library may call any of many overrides"
ESCAPES = "`this` escapes"
NOT_GIVEN = "code that is not given reads none of its fields"
REFLECTION = "the classes and methods that it reaches by reflection read none of its fields"


class Calls:
    def __init__(self, flow: Flow, activation: Activation, step: Step) -> None:
        self._flow = flow
        self._hierarchy = flow.hierarchy
        self._activation = activation
        self._step = step
        self._handed = 0
        # What a library can pass to the program, as a result or as an argument.
        self._given_back = SOME_BIT
        # The names of the methods that the library calls, if that is known.
        self._calls: frozenset[str] | None = None
        self._cost = 0

    @property
    def _effect(self) -> Effect:
        effects = self._activation.effects
        return effects.get(self._step) or effects.setdefault(self._step, Effect())

    def _may_skip(self) -> None:
        self._effect.is_sure = False

    def _lose(self, reason: str) -> None:
        self._effect.loss = reason

    def _assume(self, text: str) -> None:
        self._activation.assumptions.append(text)

    # The sources

    def _distance(self, function: Function | None = None) -> int:
        so_far = self._activation.distance
        if function and (function.is_initialiser or not function.name):
            return 0 if function.is_initialiser else so_far
        return so_far + max(self._cost, min(so_far, 1))

    def _refuses(self, routine: Routine | None, receiver: int) -> bool:
        if reason := self._flow.refusal(self._step, routine, receiver, self._distance()):
            self._lose(reason)
            self._may_skip()
        return bool(reason)

    def _run(
        self,
        function: Function,
        receiver: int,
        arguments: Sequence[int],
        premise: Premise = None,
        rest: int = DATA_BIT,
    ) -> int:
        """`rest` stands for the arguments that are left out."""
        flow, count = self._flow, len(function.parameters)
        is_hub = not function.name and not flow.subject  # It has no code, and may well call none.
        if not (function.routine or is_hub) and self._refuses(None, 0):
            return SOME_BIT
        given = [receiver if function.this else 0, *arguments[:count], *[rest] * (count - len(arguments))]
        callee = flow.activate(function, given, self._distance(function))
        callees = self._effect.callees
        callees[callee] = premise if callees.get(callee, premise) == premise else None
        if function.is_deferred:
            self._may_skip()
            return FOREIGN_BIT
        return flow.read(callee)

    def _call(self, routine: Routine, receiver: int, arguments: Sequence[int], rest: int = DATA_BIT) -> int:
        if self._refuses(routine, receiver):
            return SOME_BIT
        is_made = routine.callee.is_static or any(
            not isinstance(value, Some) for _, value in self._flow.values.each(receiver & ~INERT)
        )
        premise = None if is_made else routine.callee.owner
        return self._run(self._flow.summaries.of(routine), receiver, arguments, premise, rest)

    def start(self, key: str) -> None:
        self._may_skip()
        if self._hierarchy.has_initialiser(key) and not self._flow.subject:
            self._run(self._flow.summaries.initialiser(key), 0, ())

    def invoke(self, step: steps.Invoke, receiver: int, arguments: Sequence[int]) -> int:
        flow, target = self._flow, step.target
        if not flow.enters(step, receiver, union(arguments)):
            return SOME_BIT
        if step.how == "perhaps":
            self._may_skip()
        if target.callee.signature is None:
            return self._unseen(step, receiver, arguments)
        if step.how == "every":
            return self._on_every(step, arguments)
        if not target.is_virtual or (target.callee.is_static and not target.is_functional):
            if self._lacks_object(target.callee, receiver):
                return DATA_BIT
            return self._exactly(step, target.callee, receiver, arguments)
        result, receivers = 0, defaultdict[Callee, int](int)
        is_own = target.callee.owner in self._hierarchy.classes
        for bit, value in flow.values.each(receiver & ~NULL_BIT):
            if isinstance(value, Function) and target.is_functional:
                result |= self._run(value, 0, arguments)
            elif isinstance(value, Instance):
                for callee in self._dispatch(value.key, target.callee, bit):
                    receivers[callee] |= bit
            elif isinstance(value, Some) and bit != DATA_BIT:
                result |= self._on_some(step, value, arguments)
            elif isinstance(value, Function) or not (target.is_functional or is_own):
                receivers[target.callee] |= bit
        self._cost = WIDE_CALL * (len(receivers) > MOST_RECEIVERS)
        for callee, mask in receivers.items():
            result |= self._exactly(step, callee, mask, arguments)
        return result or DATA_BIT * (not self._effect.callees)

    def _lacks_object(self, callee: Callee, receiver: int) -> bool:
        """Null and plain data are no objects of the program's classes."""
        owner = self._hierarchy.classes.get(callee.owner)
        is_inert = not (receiver & ~INERT or callee.is_static or self._flow.subject)
        return is_inert and owner is not None and not owner.is_struct

    def _dispatch(self, key: str, callee: Callee, bit: int) -> Sequence[Callee]:
        hierarchy = self._hierarchy
        if not hierarchy.may_have(key, callee):  # A set can hold values that its variable's type rules out.
            return ()
        found = hierarchy.dispatch(key, callee)
        routine = hierarchy.routine(found[0])
        if bit == self._flow.subject and routine and routine.is_open and hierarchy.classes[key].is_open:
            self._assume(f"no subclass outside the sources overrides `{routine.name}` to read its own fields")
        return found

    def _exactly(self, step: steps.Invoke, callee: Callee, receiver: int, arguments: Sequence[int]) -> int:
        routine, is_vague = self._hierarchy.routine(callee), step.how == "perhaps"
        if routine and routine.parts is not None:
            return self._call(routine, receiver, arguments, SOME_BIT if is_vague else DATA_BIT)
        self._may_skip()
        if is_vague or (routine and routine.is_abstract):
            return 0
        if callee.owner not in self._hierarchy.classes:
            return self._in_library(step, callee, receiver, arguments)
        if callee.name != CONSTRUCTOR or routine or arguments:  # It is native, or a tool writes it.
            self.hand_over(union(arguments) | receiver)
        return SOME_BIT

    def _on_some(self, step: steps.Invoke, some: Some, arguments: Sequence[int]) -> int:
        """The receiver was not seen to be made, so it can be of any class that fits."""
        flow, callee, result = self._flow, step.target.callee, 0
        owner = self._hierarchy.classes.get(callee.owner)
        key = step.receiver.type() if some.type == ANY and isinstance(step.receiver, Variable) else some.type
        if key == ANY and not library.is_of_object(callee):
            some = Some(key := callee.owner)
        if owner or some != FOREIGN:
            hub = flow.hub(
                step.place,
                ANY if some == FOREIGN else key,
                step.target._replace(positions=None),
                len(arguments),
            )
            result = self._run(hub, 0, arguments)
        if not owner:
            is_object = library.is_of_object(callee)
            result |= self._exactly(step, callee, FOREIGN_BIT if is_object else flow.bit(some), arguments)
        return result

    def _on_every(self, step: steps.Invoke, arguments: Sequence[int]) -> int:
        flow, hierarchy, callee, result = self._flow, self._hierarchy, step.target.callee, 0
        assert isinstance(step.receiver, Some)
        self._may_skip()
        found = hierarchy.implementations(step.receiver.type, callee)
        routines = [(each, hierarchy.routine(each)) for each in found]
        concrete = [each for each, routine in routines if not (routine and routine.is_abstract)]
        is_functional = step.target.is_functional
        if callee.owner not in hierarchy.classes and self._is_too_wide(len(concrete), is_functional):
            return SOME_BIT
        functions = flow.summaries.functions_of_type(callee.owner) if is_functional else ()
        self._cost = WIDE_CALL if len(concrete) + len(functions) > MOST_RECEIVERS else 1
        for each in concrete:
            result |= self._exactly(step, each, flow.bit(Some(each.owner)), arguments)
        for function in functions:
            result |= self._run_made_elsewhere(function, arguments)
        if flow.unread:
            self._lose(flow.unread)
        declared, owner = hierarchy.routine(callee), hierarchy.classes.get(callee.owner)
        if owner and flow.subject and not (concrete or functions):
            self.hand_over(union(arguments))
        elif owner and declared and declared.is_open and owner.is_open:
            self._assume(f"no override of `{declared.name}` outside the sources reads its fields")
            result |= SOME_BIT
        return result

    def _is_too_wide(self, overrides: int, has_functions: bool) -> bool:
        if is_wide := overrides > MOST_OVERRIDES or (
            has_functions and self._flow.summaries.has_many_functions
        ):
            self._lose(WIDE)
        return is_wide

    def _run_made_elsewhere(self, function: Function, arguments: Sequence[int]) -> int:
        for variable in function.captured:
            self._flow.write(variable, self._flow.bit(Some(variable.type())))
        return self._run(function, 0, arguments, function, SOME_BIT)

    def _unseen(self, step: steps.Invoke, receiver: int, arguments: Sequence[int]) -> int:
        """The binder has found no method. One of the same name may be meant."""
        flow, callee, result = self._flow, step.target.callee, SOME_BIT
        self._may_skip()
        every = union(arguments) | SOME_BIT
        for routine in (
            self._hierarchy.namesakes(callee) if step.target.is_virtual or callee.is_static else ()
        ):
            if routine.parts is not None:
                if is_static := routine.callee.is_static:
                    self.start(routine.callee.owner)
                result |= self._call(routine, receiver or SOME_BIT, (), every | receiver * is_static)
        if step.how == "perhaps":
            return result
        if flow.unread:
            self._lose(flow.unread)
        elif not flow.subject:
            self._assume(NOT_GIVEN)
        if callee.owner != UNSEEN and callee.name == CONSTRUCTOR:
            for routine in (
                self._hierarchy.classes[callee.owner].routines(CONSTRUCTOR)
                if callee.owner in self._hierarchy.classes
                else ()
            ):
                self._call(routine, receiver, (), every)
        self.hand_over(union(arguments) | self._as_heir(callee, receiver))
        return result

    # Libraries

    def _in_library(self, step: steps.Invoke, callee: Callee, receiver: int, arguments: Sequence[int]) -> int:
        flow, given = self._flow, union(arguments)
        made = self._given_back = SOME_BIT if self._has_unknown(given | receiver) else FOREIGN_BIT
        if library.is_quiet(callee):
            return (arguments[0] if arguments and step.target.passes_on else 0) or made
        if library.wraps(callee):
            return given
        if library.visits(callee) and self._visit(receiver, given):
            return receiver if library.gives_view(callee) else made
        if library.loads_class(callee):
            return self._load_class(arguments)
        if library.reflects(callee) and not flow.subject:
            self._assume(REFLECTION)
        if library.only_keeps(callee) and (kept := self._keep(step, callee, receiver, arguments)) is not None:
            return kept or made
        others = self._as_heir(callee, receiver)
        self._hand_over_for(callee, given | others)
        return made if library.gives_view(callee) else made | receiver & ~others & ~INERT

    def _visit(self, receiver: int, functions: int) -> bool:
        """Runs them on the elements, if both are known."""
        each = self._flow.values.each
        if not all(self._is_holder(value) for _, value in each(receiver & ~INERT)):
            return False
        if not all(isinstance(value, Function) for _, value in each(functions)):
            return False
        self._may_skip()
        for _, function in each(functions):
            assert isinstance(function, Function)
            self.hand_over(self._run(function, 0, (), rest=self._elements(receiver) | DATA_BIT))
        return True

    def _has_unknown(self, mask: int) -> bool:
        """Can a library get at an object through these that it was not seen to be given?"""
        return any(
            (isinstance(value, Some) and value != FOREIGN)
            or (isinstance(value, Instance) and value.is_old and self._is_holder(value))
            for _, value in self._flow.values.each(mask & ~INERT)
        )

    def _hand_over_for(self, callee: Callee, mask: int) -> None:
        self._calls = library.called_on_arguments(callee)
        self.hand_over(mask)
        self._calls = None

    def _load_class(self, arguments: Sequence[int]) -> int:
        """`forName(name)`, `forName(name, initialize, loader)`, or `forName(module, name)`."""
        if len(arguments) != 2 and arguments[1:2] != [FALSE_BIT]:
            for _, value in self._flow.values.each(arguments[0] & ~(KNOWN | CONSTANT_BIT)):
                if isinstance(value, ClassName):
                    self.start(value.key)
                else:
                    self._assume(REFLECTION)
        return DATA_BIT

    def _keep(
        self, step: steps.Invoke, callee: Callee, receiver: int, arguments: Sequence[int]
    ) -> int | None:
        """None unless it is known where the arguments go. Otherwise what the call can give back."""
        flow = self._flow
        made = flow.bit(Instance(callee.owner, step)) if callee.is_static else 0
        holders = list(flow.values.each(made or receiver & ~INERT))
        known = [bit for bit, value in holders if self._is_holder(value)]
        if not known or (flow.subject and len(known) < len(holders)):
            return None
        kept = 0 if library.only_finds(callee) else union(arguments)
        if library.takes_elements(callee):
            if not all(self._is_holder(value) for _, value in flow.values.each(kept & ~INERT)):
                return None
            kept = self._elements(kept)
        for holder in known:
            flow.store(holder, ELEMENT, kept)
        if names := library.called_by_keeper(callee):
            self._hash(kept if made or library.takes_elements(callee) else union(arguments[:1]), names)
        if callee.name == "TryGetValue" and flow.subject:  # What it finds is not followed through `out`.
            return None
        if library.gives_view(callee):
            return receiver
        if callee.owner.startswith("java.util.") and callee.name == "of":
            flow.store(made, ELEMENT, self._elements(kept) & ~SOME_BIT)
        found = self._elements(receiver) | union(arguments[1:]) | receiver * library.gives_entries(callee)
        return made or found * step.target.passes_on

    def _is_holder(self, value: Value) -> bool:
        return isinstance(value, Instance) and value.key not in self._hierarchy.classes

    def _elements(self, mask: int) -> int:
        flow = self._flow
        return union(
            flow.load(bit, value, ELEMENT)
            for bit, value in flow.values.each(mask & ~INERT)
            if not isinstance(value, Instance) or self._is_holder(value)
        )

    def _hash(self, mask: int, names: frozenset[str]) -> None:
        for bit, value in self._flow.values.each(mask & ~INERT):
            if (
                isinstance(value, Instance)
                and value.key in self._hierarchy.classes
                and not self._hierarchy.classes[value.key].is_record
            ):
                self._call_back(bit, value.key, lambda overridden: overridden.name in names)
            elif not isinstance(value, Function):
                self._calls = names
                self.hand_over(bit)
                self._calls = None

    def _as_heir(self, callee: Callee, receiver: int) -> int:
        """An inherited method knows its receiver only by what that overrides. Returns the other receivers."""
        others = receiver
        for bit, value in self._flow.values.each(receiver & ~INERT):
            heir = self._hierarchy.classes.get(value.key) if isinstance(value, Instance) else None
            if heir and callee.owner in heir.ancestors and not library.reads_every_field(callee):
                self._call_back(bit, heir.key, lambda each: library.may_call_back(callee, heir, each))  # noqa: B023
                others ^= bit
        return others

    def _call_back(self, receiver: int, key: str, is_called: Callable[[Callee], bool]) -> None:
        if not self._flow.matters(receiver):
            return
        self._cost = max(self._cost, CALL_BACK)
        for overridden, callee in self._hierarchy.callbacks(key):
            if is_called(overridden):
                routine = self._hierarchy.routine(callee)
                if routine and routine.parts is not None:
                    self._may_skip()
                    self.hand_over(self._call(routine, receiver, (), self._given_back))
                elif receiver == self._flow.subject and not (routine and routine.is_abstract):
                    self._lose(ESCAPES)

    def escape(self, step: steps.Escape, mask: int) -> None:
        if step.only_inspects:
            self.inspect(mask)
        elif isinstance(step.value, Some) and not self._activation.function.name:
            self._hand_over_every(step.value.type, step.calls)
        else:
            self.hand_over(mask & ~SOME_BIT)

    def inspect(self, mask: int) -> None:
        if self._flow.subject and self._flow.matters(mask):
            self._lose(ESCAPES)

    def hand_over(self, mask: int) -> None:
        """To code that is not seen. It may run a function, and call what an object overrides."""
        flow, fresh = self._flow, mask & ~(INERT | FOREIGN_BIT | self._handed)
        self._handed |= fresh
        for bit, value in flow.values.each(fresh):
            if not flow.matters(bit):
                continue
            if isinstance(self._step, steps.Invoke | steps.Escape):
                self._may_skip()
            self._cost = max(self._cost, CALL_BACK * (not isinstance(value, Some)))
            if isinstance(value, Function):
                self.hand_over(0 if self._calls else self._run(value, 0, (), rest=self._given_back))
            elif isinstance(value, Instance):
                self._hand_over_object(bit, value)
            elif isinstance(value, ClassName):
                self._hand_over_class(value.key)
            elif isinstance(value, Some):
                self._run(flow.hub(self._step.place, value.type, self._calls), 0, ())

    def _hand_over_object(self, bit: int, value: Instance) -> None:
        flow, key = self._flow, value.key
        own = self._hierarchy.classes.get(key)
        if own and flow.subject and (bit == flow.subject or not own.is_anonymous):
            self._lose(ESCAPES)  # The program may get it back, and then do anything with it.
            return
        if own and flow.subject:
            for routine in self._hierarchy.methods(key):
                self.hand_over(self._call(routine, bit, (), SOME_BIT) if routine.parts is not None else 0)
        elif own:
            self._call_back(bit, key, lambda each: self._calls is None or each.name in self._calls)
        self.hand_over(flow.load(bit, value, ELEMENT) & ~SOME_BIT if not own or own.is_record else 0)
        if not own:  # The library may put anything into it.
            flow.store(bit, ELEMENT, self._given_back)

    def _hand_over_class(self, key: str) -> None:
        """`EnumSet` and its like ask an enum for its constants."""
        if self._hierarchy.classes[key].implied_fields:
            self.start(key)
            for routine in self._hierarchy.classes[key].routines("values"):
                self._call(routine, 0, ())

    def _hand_over_every(self, key: str, names: frozenset[str] | None) -> None:
        flow, heirs = self._flow, self._hierarchy.subclasses(key)
        self._may_skip()
        if names := names or (library.OF_ANY_OBJECT if key == ANY else None):
            heirs = [each for each in heirs if self._hierarchy.has_any(each.key, names)]
        is_function = library.is_function_type(key) and not names
        if self._is_too_wide(len(heirs), is_function):
            return
        for heir in heirs:
            self._call_back(flow.bit(Some(heir.key)), heir.key, lambda each: not names or each.name in names)
        for function in flow.summaries.functions_of_type(key) if is_function else ():
            self.hand_over(self._run_made_elsewhere(function, ()))

"""One activation's steps, on sets of values."""

from collections.abc import Sequence

from daverify.analyses.fields.calls import Calls
from daverify.analyses.fields.flow import Activation, Effect, Flow
from daverify.analyses.fields.values import (
    CONSTANT_BIT,
    DATA_BIT,
    FALSE_BIT,
    FOREIGN_BIT,
    INERT,
    KNOWN,
    NULL_BIT,
    SOME_BIT,
    TRUE_BIT,
    Instance,
    union,
)
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.steps import Operand, Some, Step, Variable
from daverify.ir.classes import INITIALISER
from daverify.ir.kinds import Constant
from daverify.ir.links import ELEMENT, UNSEEN, ClassName
from daverify.ir.tree import Label


class Evaluation:
    """A variable has all the values that any step so far has given it. Only constants decide a jump."""

    def __init__(self, flow: Flow, activation: Activation) -> None:
        self._flow = flow
        self._activation = activation
        self._classes = flow.hierarchy.classes
        self._values: dict[Variable, int] = {}
        self._reached: set[Label] = set()
        self._has_grown = False

    def run(self) -> None:
        flow, activation, function = self._flow, self._activation, self._activation.function
        variables = [function.this, *function.parameters]
        given = activation.arguments or [flow.read((function, at)) for at in range(len(variables))]
        for variable, mask in zip(variables, given, strict=True):
            if variable:
                self._put(variable, mask)
        is_made_here = all(
            isinstance(value, Instance) and bit != flow.subject for bit, value in flow.values.each(given[0])
        )
        for variable in () if is_made_here else function.borrowed:
            self._put(variable, SOME_BIT)
        while True:
            self._has_grown = False
            activation.effects, activation.decided, activation.creates = {}, {}, []
            activation.assumptions = list(function.assumptions)
            self._steps(function.steps, is_live=True)
            if not (function.has_loop and self._has_grown):
                break
        flow.write(activation, self._get(function.result))

    def _get(self, operand: Operand | None) -> int:
        if type(operand) is Variable:
            return self._flow.read(operand) if operand.is_captured else self._values.get(operand, 0)
        if isinstance(operand, Constant):
            if isinstance(operand.value, str) and (key := operand.value.replace("$", ".")) in self._classes:
                return self._flow.bit(ClassName(key))
            return self._flow.bit(operand) if operand.value in (None, 0, 1) else CONSTANT_BIT
        if isinstance(operand, ClassName) and operand.key not in self._classes:
            return CONSTANT_BIT
        return 0 if operand is None or isinstance(operand, Variable) else self._flow.bit(operand)

    def _put(self, variable: Variable, mask: int) -> None:
        if mask & self._flow.values.unseen and not self._flow.subject:  # For an object, few types are needed.
            mask = self._typed(variable, mask)
        if variable.is_captured:
            self._flow.write(variable, mask)
            self._flow.captures(variable, mask)
        elif mask & ~(old := self._values.get(variable, 0)):
            self._values[variable], self._has_grown = old | mask, True

    def _typed(self, variable: Variable, mask: int) -> int:
        """Any object of one of the program's types stands also for those that were seen to be made."""
        values = self._flow.values
        if not (mask & SOME_BIT or mask & values.instances):
            return mask
        some = values.bit(Some(key := variable.type()))
        mask = mask ^ SOME_BIT | some if mask & SOME_BIT else mask
        return mask & ~values.instances if mask & some and key in self._classes else mask

    def _steps(self, sequence: Sequence[Step], is_live: bool) -> bool:
        """Returns whether their end can be reached."""
        for step in sequence:
            if type(step) is steps.Mark:
                is_live = is_live or step.label in self._reached
            elif not is_live:
                continue
            elif type(step) is steps.Move:
                self._put(step.to, self._get(step.value))
            elif type(step) is steps.Jump:
                is_live = self._jump(step)
            elif type(step) is steps.Throw:
                is_live = False
            elif type(step) is steps.Try:
                is_live = any([self._steps(part, True) for part in (step.body, *step.catches)])  # noqa: C419
                self._steps(step.finalizer or (), True)
            elif type(step) is steps.Reordered:
                self._steps(step.steps, True)
            else:
                self._act(step)
        return is_live

    def _jump(self, jump: steps.Jump) -> bool:
        outcome = {FALSE_BIT: False, TRUE_BIT: True}.get(self._get(jump.test)) if jump.test else jump.when
        if outcome is not None:
            self._activation.decided[jump] = outcome == jump.when
        if outcome in (None, jump.when) and jump.label not in self._reached:
            self._reached.add(jump.label)
            self._has_grown = True
        return outcome != jump.when

    def _act(self, step: Step) -> None:
        flow, activation = self._flow, self._activation
        match step:
            case steps.Compare():
                self._put(step.to, _compared(step.operator, self._get(step.left), self._get(step.right)))
            case steps.Load():
                held = self._load(step)
                is_default = (
                    held == DATA_BIT and step.field.default not in ("0", "false") and not flow.subject
                )
                self._put(
                    step.to, SOME_BIT if is_default and flow.hierarchy.is_struct(step.to.type()) else held
                )
            case steps.Store():
                self._store(step)
            case steps.Allocate():
                made = flow.bit(Instance(step.key, None if step.key in self._classes else step))
                flow.holds(made, flow.summaries.captured_by(step.key))
                activation.creates.append(step.key)
                self._put(step.to, made)
            case steps.Enclose():
                activation.creates.append(step.function)
                self._put(step.to, flow.bit(step.function))
            case steps.Invoke():
                receiver, arguments = self._get(step.receiver), list(map(self._get, step.arguments))
                self._put(step.to, Calls(flow, activation, step).invoke(step, receiver, arguments))
            case steps.Start() if not flow.subject:
                Calls(flow, activation, step).start(step.key)
            case steps.Escape():
                Calls(flow, activation, step).escape(step, self._get(step.value))
            case steps.Unread():
                activation.effects[step] = Effect(loss=step.reason)

    def _load(self, load: steps.Load) -> int:
        flow, field, receiver = self._flow, load.field, self._get(load.receiver)
        is_own = field.owner in self._classes
        if is_own and flow.watches(field, receiver):
            self._activation.effects[load] = Effect(is_access=True, is_sure=receiver == flow.subject)
        elif field.owner == UNSEEN and load.receiver:
            Calls(flow, self._activation, load).inspect(receiver & ~flow.subject)
        if field.is_static and field.is_final and not is_own:
            return FOREIGN_BIT
        if not (is_own or field == ELEMENT) or (field.is_static and flow.subject):
            return SOME_BIT
        if not field.is_static:
            return union(flow.load(*each, field) for each in flow.values.each(receiver & ~INERT)) or DATA_BIT
        held, routine = flow.read(field) & ~KNOWN, self._activation.function.routine
        if routine and routine.callee[:2] == (field.owner, INITIALISER):
            return held | DATA_BIT
        return flow.values.aged(held) | (DATA_BIT if field.is_final else SOME_BIT)

    def _store(self, store: steps.Store) -> None:
        flow, field = self._flow, store.field
        receiver, value = self._get(store.receiver), self._get(store.value)
        is_own = field.owner in self._classes
        if is_own and flow.watches(field, receiver):
            self._activation.effects[store] = Effect(
                is_access=True, is_sure=receiver == flow.subject and store.how != "perhaps"
            )
        if field.is_static:
            flow.write(field, value)
        is_lost = not (is_own or field == ELEMENT) or (field.is_static and flow.subject)
        # A struct that nothing has made is plain data.
        for bit, holder in flow.values.each(receiver & ~INERT or DATA_BIT * (not field.is_static)):
            if isinstance(holder, Instance):
                flow.store(bit, field, value)
                if holder.key in self._classes and self._classes[holder.key].is_record:
                    flow.store(bit, ELEMENT, value)
            elif flow.subject or field == ELEMENT:
                is_lost = True
            else:
                flow.write((None, field), value)
        if is_lost:
            known = union(bit for bit, each in flow.values.each(value) if not isinstance(each, Some))
            Calls(flow, self._activation, store).hand_over(known)


def _compared(operator: str, left: int, right: int) -> int:
    is_known = left in (NULL_BIT, FALSE_BIT, TRUE_BIT)
    if is_known and right in (NULL_BIT, FALSE_BIT, TRUE_BIT) and operator in ("==", "!="):
        return TRUE_BIT if (left == right) == (operator == "==") else FALSE_BIT
    return FALSE_BIT if left == NULL_BIT and operator == "is" else DATA_BIT

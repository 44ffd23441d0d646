"""One activation of a method, executed on terms: what each instruction does to the values."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from itertools import count, takewhile

from daverify.frontends.cil.code import Code, is_nullable_query
from daverify.frontends.cil.modules import Callee, Definition
from daverify.frontends.cil.terms import ARITHMETIC, Location, Memory, Term, Terms
from daverify.frontends.cil.types import BUILT_IN, OF_SUFFIX, STRING_COMPARISONS, Type

_BOOL, _INT = BUILT_IN["bool"], BUILT_IN["int32"]


@dataclass
class State:
    """`conditions` hold on the way here. `made` has the type of each object that `newobj` has made."""

    stack: list[Term]
    memory: Memory
    conditions: tuple[Term, ...]
    made: dict[int, Type]

    def copy(self) -> "State":
        return replace(self, stack=self.stack.copy())

    def take(self, count: int) -> list[Term]:
        taken = self.stack[len(self.stack) - count :]
        del self.stack[len(self.stack) - count :]
        return taken


class Activation:
    def __init__(self, code: Code, terms: Terms) -> None:
        self._code = code
        self._terms = terms

    def enter(self, state: State, arguments: list[Term], zeroes: bool) -> State:
        """An argument that is not given can be anything, but `this` is not null."""
        code, memory = self._code, state.memory
        known = dict(enumerate(arguments))
        if zeroes:
            known |= dict.fromkeys(range(code.first_local, len(code.types)), self._terms.number(0))
        if code.method.signature.has_this and not arguments:
            known[0] = self._terms.address(("this",))
            state.conditions += self._states()
        return State(
            [], memory | {((self, slot),): term for slot, term in known.items()}, state.conditions, state.made
        )

    def _states(self) -> tuple[Term, ...]:
        """A state machine resumes only in a state that it stores. Those below zero are a start or an end."""
        code, method, operands = self._code, self._code.method, self._code.body.operands
        if not (
            method.name == "MoveNext" and code.families[:2] == ["ldarg", "ldfld"] and method.is_generated
        ):
            return ()
        _, name, of = code.module.field(operands[1])
        stores = [
            at for at, family in enumerate(code.families) if family == "stfld" and operands[at] == operands[1]
        ]
        numbers = [operands[at] for end in stores for at in range(end - 3, end) if code.families[at] == "ldc"]
        state = self._terms.load({}, ("this", name), of)
        starts = set() if method.owner.is_async_machine else {0}
        allowed = starts | {each for each in numbers if isinstance(each, int) and each >= 0}
        # A missing number is an `await` in dead code. Later states may be stored only after that one.
        allowed = set(takewhile(allowed.__contains__, count()))
        return (self._terms.any_of([state < 0, *[state == each for each in sorted(allowed)]]),)

    def arguments(self, state: State, at: int) -> list[Term]:
        """Takes those of a call from the stack. A constructor gets its new object."""
        callee = self._code.module.callee(self._code.body.operands[at])
        given = len(callee.signature.parameters)
        if self._code.families[at] != "newobj":
            return state.take(given + callee.signature.has_this)
        made = self._terms.symbol(None) | int(callee.owner.kind != "primitive")
        state.made = state.made | {self._terms.name(made): callee.owner}
        return [made, *state.take(given)]

    def finish_call(self, state: State, at: int, arguments: list[Term], result: Term | None = None) -> None:
        """Without a `result`, the callee may have given anything, and changed what it got the address of."""
        terms, family = self._terms, self._code.families[at]
        callee = self._code.module.callee(self._code.body.operands[at])
        of = callee.instantiated(callee.signature.result)
        if family == "callvirt" and arguments:
            state.conditions += (arguments[0] != 0,)
        if family == "newobj":
            state.stack.append(arguments[0])
        elif result is not None:
            state.stack += [terms.cut(result, of)] * (of.text != "void")
        elif str(callee) in STRING_COMPARISONS and len(arguments) == 2:
            left, right = (terms.cut(each, callee.owner) for each in arguments)
            state.stack.append(
                terms.flag(left == right if STRING_COMPARISONS[str(callee)] else left != right)
            )
        elif _is_getter(callee) and all(
            callee.argument(n).kind != "address" for n in range(1, len(arguments))
        ):
            subjects = [self._subject(state, each) for each in arguments]
            is_empty = is_nullable_query(callee) and subjects[0] == terms.name(terms.number(0, 64))
            term = terms.symbol((callee.owner.text, callee.name, *subjects), of)
            state.stack.append(terms.cut(terms.number(0), of) if is_empty else term)
            state.conditions += (term >= 0,) if callee.name in ("get_Length", "get_Count") else ()
        else:
            for address in filter(terms.is_address, arguments):
                if terms.location(address) != ("this",):
                    state.memory = terms.store(state.memory, terms.location(address), terms.symbol(None))
            state.stack += [terms.symbol(None, of)] * (of.text != "void")

    def _subject(self, state: State, term: Term) -> Hashable:
        if self._terms.is_address(term):
            term = self._terms.load(state.memory, self._terms.location(term), BUILT_IN["object"])
        return self._terms.name(term)

    def step(self, state: State, at: int) -> None:
        """For an instruction that is no call and no jump."""
        code, terms = self._code, self._terms
        opcode, operand, family = code.body.opcodes[at], code.body.operands[at], code.families[at]
        if family == "calli":
            signature = code.module.indirect(operand)
            state.take(len(signature.parameters) + signature.has_this + 1)
            state.stack += [terms.symbol(None, signature.result)] * (signature.result.text != "void")
            return
        taken = state.take(opcode.pops)
        if place := self._place(state, at, taken):
            location, of = place
            if family.startswith("st") or family == "initobj":
                value = terms.number(0) if family == "initobj" else taken[-1]
                state.memory = terms.store(state.memory, location, value)
            elif family.endswith("a") or (of.kind == "value" and code.follows(at) == "ldfld"):
                state.stack.append(terms.address(location))
            else:
                state.stack.append(terms.load(state.memory, location, of))
        elif opcode.pushes:
            state.stack += [self._value(at, taken)] * opcode.pushes

    def _place(self, state: State, at: int, taken: list[Term]) -> tuple[Location, Type] | None:
        """Where the instruction loads or stores."""
        code, terms = self._code, self._terms
        opcode, operand, family = code.body.opcodes[at], code.body.operands[at], code.families[at]
        if at in code.slots:
            return ((self, code.slots[at]),), code.types[code.slots[at]]
        if "fld" in family:
            owner, name, of = code.module.field(operand)
            if "sfld" in family:
                return ((owner.text, name),), of
            if not terms.is_address(taken[0]) and owner.kind == "object":
                state.conditions += (taken[0] != 0,)
            return (*terms.location(taken[0]), name), of
        if family not in ("ldind", "stind", "ldobj", "stobj", "initobj", "ldelem", "ldelema", "stelem"):
            return None
        of = code.module.type(operand) if opcode.operand else OF_SUFFIX[opcode.name.partition(".")[2]]
        return (*terms.location(taken[0]), *[terms.name(each) for each in taken[1:2] if "elem" in family]), of

    def _value(self, at: int, taken: list[Term]) -> Term:
        terms, opcode, operand = self._terms, self._code.body.opcodes[at], self._code.body.operands[at]
        family = opcode.family
        if family in ("ldc", "ldnull"):
            return terms.number(
                operand or 0 if family == "ldnull" else operand, 32 if opcode.name[:6] == "ldc.i4" else 64
            )
        if family in ("dup", "castclass"):
            return taken[0]
        if family in ("ceq", "cgt", "clt"):
            return terms.flag(terms.compared(opcode, *taken))
        if family in ARITHMETIC:
            return terms.computed(opcode, *taken)
        if family in ("neg", "not"):
            return -taken[0] if family == "neg" else ~taken[0]
        if family == "conv":
            return terms.converted(opcode, taken[0])
        question = (family, operand, *map(terms.name, taken))
        if family == "isinst":
            return terms.either(terms.symbol(question, _BOOL) != 0, taken[0])
        if family == "ldlen":
            return terms.symbol(question, _INT) & 0x7FFFFFFF
        if family == "unbox":
            return terms.symbol(question, self._code.module.type(operand))
        is_null = family == "box" and self._code.module.type(operand).kind != "primitive"
        return terms.symbol(question) | int(not is_null)


def _is_getter(callee: Callee) -> bool:
    """A property is taken to give the same each time, since code that tests it twice relies on that."""
    method = callee.definition
    is_special = (
        method.is_special if isinstance(method, Definition) else callee.name.startswith(("get_", "op_"))
    )
    return (is_special and callee.signature.result.text != "void") or is_nullable_query(callee)

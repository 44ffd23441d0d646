"""The two papers' rules exactly as printed, as changes to `Assignment`. docs/errata.md shows the effect."""

from daverify.analyses.assignment.equations.assignment import Assignment, Outcomes
from daverify.ir import tree
from daverify.ir.method import Method
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Label, Node


class Fruja(Assignment):
    """The universal set is vars(α), and a struct is a name beside its fields until the sets are expanded."""

    def __init__(self, method: Method, rules: RuleSet) -> None:
        assert method.routine is not None
        leaves = {(variable.bit, variable.name) for variable in method.variables}
        stores = [node for node in tree.walk(method.routine) if isinstance(node, tree.Assign)]
        wholes = sorted({(store.targets, store.name) for store in stores} - leaves)
        super().__init__(method, rules, extra_bits=len(wholes))
        self.whole_bits = {whole: 2 << (len(leaves) + index) for index, whole in enumerate(wholes)}
        self.system.structs = {bit: targets for (targets, _), bit in self.whole_bits.items()}
        self.scopes: dict[Node, int] = {}
        self.system.scopes = self.scopes
        self.vars = 0

    def after(self, node: Node, before: int) -> int:
        self.scopes[node] = self.vars
        return super().after(node, before)

    def outcomes(self, node: Node, before: int) -> Outcomes:
        self.scopes[node] = self.vars
        return super().outcomes(node, before)

    def universe(self) -> int:
        structs = sum(bit for bit, leaves in self.system.structs.items() if leaves & self.vars)
        return self.system.set(self.vars | structs)

    def store(self, node: tree.Assign, before: int) -> int:
        """Table 2: after(α) = after(β) ∪ {loc}."""
        return self.system.add(before, self.whole_bits.get((node.targets, node.name), node.targets))

    def block(self, node: tree.Block, before: int) -> int:
        """Table 3: after(α) = after(βn) ∩ vars(α)."""
        outer = self.vars
        for statement in node.statements:
            self.vars |= _declared_by(statement)
        after = super().block(node, before)
        self.vars = outer
        return self.system.meet(after, self.universe())

    def catch(self, node: tree.Catch, before: int) -> int:
        outer = self.scopes[node] = self.vars
        self.vars |= _declared_in(node.test) if node.test else 0
        after = super().catch(node, before)
        self.vars = outer
        return after


def _declared_by(statement: Node) -> int:
    """What a statement adds to the scope of its block."""
    if isinstance(statement, tree.Labelled):
        return _declared_by(statement.body)
    return _declared_in(statement) if isinstance(statement, tree.Evaluate | tree.Declare) else 0


def _declared_in(root: Node) -> int:
    return sum(node.variables for node in tree.walk(root) if isinstance(node, tree.Declare))


class Schirmer(Assignment):
    """`after` is his nrm, and `brk` maps each label that is not UNIV to its set.

    B ∪ assigns-if b e is true(e) or false(e), so IF and the nrm of COMP, JMP and FIN are the inherited rules.
    """

    def __init__(self, method: Method, rules: RuleSet) -> None:
        super().__init__(method, rules)
        self.brk: dict[Label, int] = {}

    def after(self, node: Node, before: int) -> int:
        """COMP, IF: brk A = brk C1 ⇒∩ brk C2."""
        earlier, self.brk = self.brk, {}
        nrm = super().after(node, before)
        self.system.breaks[node] = dict(self.brk)
        self.brk = self.intersect(earlier, self.brk)
        return nrm

    def intersect(self, one: dict[Label, int], other: dict[Label, int]) -> dict[Label, int]:
        univ = self.universe()
        return {
            label: self.system.meet(one.get(label, univ), other.get(label, univ)) for label in one | other
        }

    def jump(self, node: tree.Jump, before: int) -> int:
        """JMP: brk A = λk. if k = l then B else UNIV."""
        if isinstance(node, tree.Break):
            self.brk = {node.label: before}
        return super().jump(node, before)

    def absorb(self, label: Label, nrm: int) -> int:
        """LAB: nrm A = nrm C ∩ (brk C) l, and brk A = rmlab l (brk C)."""
        self.arrive(label)  # Names the points between the finally blocks, which the paper has no sets for.
        return self.system.meet(nrm, self.brk.pop(label, self.universe()))

    def breakable(self, node: tree.Breakable, before: int) -> int:
        return self.absorb(node.label, self.after(node.body, before))

    def loop(self, node: tree.Loop, before: int) -> int:
        """LOOP: nrm A = nrm C ∩ (B ∪ assigns-if False e), inside a LAB for its unlabelled breaks."""
        _, false = self.round(node, before)
        return self.absorb(node.break_label, self.system.meet(self.marks.after[node.body], false))

    def try_finally(self, node: tree.TryFinally, before: int) -> int:
        """FIN: brk A = (brk C1 ⇒∪ nrm C2) ⇒∩ brk C2."""
        nrm = super().try_finally(node, before)
        breaks, finalized = self.system.breaks, self.marks.after[node.finalizer]
        passed = {label: self.system.union(term, finalized) for label, term in breaks[node.body].items()}
        self.brk = self.intersect(passed, breaks[node.finalizer])
        return nrm

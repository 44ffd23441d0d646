"""Which variables could be unassigned somewhere in their scope. Only they make a type worth asking for."""

from daverify.frontends.csharp.names.answers import YES
from daverify.frontends.csharp.names.outline import Local, bare
from daverify.frontends.csharp.names.types import DEFAULT, DYNAMIC, NULL, OBJECT, STRING, same
from daverify.frontends.csharp.semantics.meanings import container, is_var
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.semantics.values import Constant, representation
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt
from daverify.ir.method import Initialiser


class Watched:
    """`risky` variables can be read too early. Those in `removable` could, without their initialiser.

    Unless a store makes it `overwritten`, such an initialiser is needed by any read.
    """

    def __init__(self, ask: Questions) -> None:
        self.ask = ask
        self.risky: set[Local] = set()
        self.removable: dict[Local, Initialiser] = {}
        self.overwritten: set[Local] = set()
        self._open_blocks: dict[nodes.Syntax, bool] = {}
        for local in ask.outline.declared.values():
            if self._is_risky(local):
                self.risky.add(local)
            if not isinstance(local.holder, nodes.Declarator) or local.holder.value is None:
                continue
            is_stored = local.name in ask.outline.stored_names
            if (is_stored or local.name not in ask.outline.used_names) and (
                initialiser := self._removable(local.holder)
            ):
                self.removable[local] = initialiser
                self.overwritten.update([local] * is_stored)

    def _is_risky(self, local: Local) -> bool:
        holder = local.holder
        if isinstance(holder, nodes.Parameter):
            return "out" in holder.modifiers
        if isinstance(holder, nodes.LocalFunction | nodes.QueryClause | nodes.Catch):
            return False
        statement = self.ask.parent(holder)
        if isinstance(holder, nodes.Declarator):
            assert isinstance(statement, nodes.LocalDeclaration)
            return "const" not in statement.modifiers and (
                holder.value is None or self._can_be_skipped(statement)
            )
        while isinstance(
            statement, nodes.DeclarationExpression | nodes.TupleDesignation | nodes.Tuple | nodes.Argument
        ):
            statement = self.ask.parent(statement)
        if isinstance(holder, nodes.Pattern) or not isinstance(statement, nodes.Foreach | nodes.Assignment):
            return True
        whole = self.ask.parent(statement)
        return isinstance(statement, nodes.Assignment) and (
            not isinstance(whole, nodes.ExpressionStatement) or self._can_be_skipped(whole)
        )

    def _can_be_skipped(self, statement: nodes.Statement) -> bool:
        """By a jump to a case or a label of its block, or by an early call of a local function there."""
        block = self.ask.parent(statement)
        if not isinstance(block, nodes.Block):
            return isinstance(block, nodes.SwitchSection | nodes.Labelled)
        if self.ask.outline.has_entries and block not in self._open_blocks:
            entries = nodes.Labelled, nodes.LocalFunction
            self._open_blocks[block] = any(isinstance(each, entries) for each in block.statements)
        return self._open_blocks.get(block, False)

    def _removable(self, declarator: nodes.Declarator) -> Initialiser | None:
        """An initialiser that could be deleted without changing anything but the variable's first value."""
        ask, value = self.ask, declarator.value
        statement = ask.parent(declarator)
        assert isinstance(statement, nodes.LocalDeclaration)
        if value is None or statement.modifiers or isinstance(statement.type, nodes.RefType):
            return None
        if isinstance(ask.parent(statement), nodes.Using | nodes.Fixed) or is_var(ask, statement.type):
            return None
        if not self._is_inert(bare(value), statement.type):
            return None
        start = declarator.name.end
        lines = ask.text[start : value.end].split("\n")[1:]
        if any(line.lstrip().startswith("#") for line in lines):  # Deleting it must not cut a directive.
            return None
        return Initialiser(start, value.end, declarator.start, declarator.name.text)

    def _is_inert(self, value: nodes.Expression, written: nodes.Type) -> bool:
        """Do neither `value` nor its conversion to the variable's type run any code?"""
        ask = self.ask
        is_default = isinstance(value, nodes.TypeOperator) and value.keyword == "default"
        if is_default and same(ask.type_of(value), ask.resolve(written)) is YES:
            return True
        is_empty = isinstance(value, nodes.MemberAccess) and value.name == "Empty"
        if is_empty and isinstance(value, nodes.MemberAccess) and container(ask, value.target) == STRING:
            return ask.resolve(written) == STRING
        folded = ask.constant(value)
        local = ask.outline.local(value) if isinstance(value, nodes.Name) and folded is None else None
        if not (local or isinstance(folded, Constant)):
            return False
        kind = ask.resolve(written)
        if isinstance(folded, Constant) and folded.type == DEFAULT:
            return True
        if isinstance(kind, Doubt):
            return False
        if not isinstance(folded, Constant):
            # A struct's initialiser may be what keeps a `ref struct` from escaping.
            return kind.kind != "struct" and same(ask.type_of(value), kind) is YES
        if same(folded.type, kind) is YES:
            return True
        if folded.type == NULL:
            return kind.is_reference or kind.kind in ("nullable", "pointer")
        return folded.value is not None and (bool(representation(kind.stripped)) or kind in (OBJECT, DYNAMIC))

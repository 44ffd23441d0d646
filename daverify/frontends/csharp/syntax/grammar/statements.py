"""Statements (standard, clause 13). An `embedded` one is no declaration and has no label."""

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import (
    GRAMMAR,
    Body,
    Head,
    head,
    identifier,
    rule,
    second,
)
from daverify.frontends.csharp.syntax.grammar.functions import Signature
from daverify.frontends.csharp.syntax.grammar.patterns import whole_pattern
from daverify.frontends.parsing.tokens import Token
from daverify.source.text import SourceError

GRAMMAR.choice("statement", "embedded")
GRAMMAR.choice("embedded", "block awaitable")
GRAMMAR.repeated("statements", "statement", empty=True)
rule("condition : ( expression )")(second)


@rule("block : { statements }")
def block(opener: Token, statements: list[n.Statement], close: Token) -> n.Block:
    return n.Block(opener.start, close.end, statements)


@rule("embedded : ;")
def empty_statement(semicolon: Token) -> n.Statement:
    return n.Empty(semicolon.start, semicolon.end)


@rule("embedded : expression ;")
def expression_statement(expression: n.Expression, semicolon: Token) -> n.Statement:
    return n.ExpressionStatement(expression.start, semicolon.end, expression)


@rule("statement : IDENTIFIER : statement")
def labelled_statement(label: Token, _colon: Token, body: n.Statement) -> n.Statement:
    return n.Labelled(label.start, body.end, identifier(label), body)


@rule("embedded : checked block", "embedded : unchecked block", "embedded : unsafe block")
def context_block(keyword: Token, body: n.Block) -> n.Statement:
    return n.ContextBlock(keyword.start, body.end, keyword.text, body)


# Declarations

head("local_head", "const scoped AWAIT_USING using static async unsafe extern", marker="LOCAL")
GRAMMAR.repeated("declarators", "declarator", separator=",")


@rule("declarator : IDENTIFIER")
def declarator(name: Token) -> n.Declarator:
    return n.Declarator(name.start, name.end, identifier(name), None)


@rule("declarator : IDENTIFIER = variable_initializer")
def initialized_declarator(name: Token, _equals: Token, value: n.Expression) -> n.Declarator:
    return n.Declarator(name.start, value.end, identifier(name), value)


@rule("local_declaration : local_head result_type declarators")
def local_declaration(opening: Head, declared: n.Type, declarators: list[n.Declarator]) -> n.LocalDeclaration:
    start = opening.start_or(declared)
    if opening.attributes:
        raise SourceError("a local variable cannot have attributes", start)
    return n.LocalDeclaration(start, declarators[-1].end, opening.modifiers, declared, declarators)


@rule("statement : local_declaration ;")
def declaration_statement(declaration: n.LocalDeclaration, semicolon: Token) -> n.Statement:
    declaration.end = semicolon.end
    return declaration


@rule("statement : local_head result_type IDENTIFIER signature body")
def local_function(
    opening: Head, result: n.Type, name: Token, signature: Signature, body: Body
) -> n.Statement:
    start, attributes, modifiers = opening.start_or(result), opening.attributes, opening.modifiers
    return n.LocalFunction(
        start, body[1], attributes, modifiers, result, identifier(name), *signature, body[0]
    )


# Selection


@rule("embedded : if condition embedded %prec LONGEST")
def if_statement(keyword: Token, test: n.Expression, then: n.Statement) -> n.Statement:
    return n.If(keyword.start, then.end, test, then, None)


@rule("embedded : if condition embedded else embedded")
def if_else_statement(
    keyword: Token, test: n.Expression, then: n.Statement, _else: Token, otherwise: n.Statement
) -> n.Statement:
    return n.If(keyword.start, otherwise.end, test, then, otherwise)


# One token cannot tell the label `default:` from a statement, so the sections are formed afterwards.
GRAMMAR.repeated("switch_items", "switch_item", empty=True)
GRAMMAR.choice("switch_item", "switch_label statement")
GRAMMAR.choice("switch_value", "condition tuple")
GRAMMAR.optional("optional_case_guard", "case_guard")
rule("case_guard : when expression")(second)


@rule("switch_label : case pattern optional_case_guard :")
def case_label(keyword: Token, pattern: n.Pattern, guard: n.Expression | None, colon: Token) -> n.SwitchLabel:
    return n.SwitchLabel(keyword.start, colon.end, whole_pattern(pattern), guard)


@rule("switch_label : default :")
def default_label(keyword: Token, colon: Token) -> n.SwitchLabel:
    return n.SwitchLabel(keyword.start, colon.end, None, None)


@rule("embedded : switch switch_value { switch_items }")
def switch_statement(
    keyword: Token, value: n.Expression, _open: Token, items: list[n.SwitchLabel | n.Statement], close: Token
) -> n.Statement:
    sections: list[n.SwitchSection] = []
    labels: list[n.SwitchLabel] = []
    statements: list[n.Statement] = []
    for item in items:
        if isinstance(item, n.SwitchLabel):
            if statements or not sections:
                labels, statements = [], []
                sections.append(n.SwitchSection(item.start, item.end, labels, statements))
            labels.append(item)
        elif sections:
            statements.append(item)
        else:
            raise SourceError("expected 'case' or 'default' before this statement", item.start)
        sections[-1].end = item.end
    return n.Switch(keyword.start, close.end, value, sections)


# Iteration

GRAMMAR.optional("optional_expressions", "expressions")
GRAMMAR.choice("for_initializer", "local_declaration optional_expressions")
GRAMMAR.choice("foreach_variable", "declaration_expression primary")


@rule("embedded : while condition embedded")
def while_statement(keyword: Token, test: n.Expression, body: n.Statement) -> n.Statement:
    return n.While(keyword.start, body.end, test, body)


@rule("embedded : do embedded while condition ;")
def do_statement(
    keyword: Token, body: n.Statement, _while: Token, test: n.Expression, semicolon: Token
) -> n.Statement:
    return n.Do(keyword.start, semicolon.end, body, test)


@rule("embedded : for ( for_initializer ; optional_expression ; optional_expressions ) embedded")
def for_statement(
    keyword: Token,
    _open: Token,
    first: n.LocalDeclaration | list[n.Expression] | None,
    _semicolon: Token,
    test: n.Expression | None,
    _second_semicolon: Token,
    steps: list[n.Expression] | None,
    _close: Token,
    body: n.Statement,
) -> n.Statement:
    if isinstance(first, n.LocalDeclaration):
        return n.For(keyword.start, body.end, first, (), test, steps or (), body)
    return n.For(keyword.start, body.end, None, first or (), test, steps or (), body)


@rule("awaitable : foreach ( foreach_variable in expression ) embedded")
def foreach_statement(
    keyword: Token,
    _open: Token,
    variable: n.Expression,
    _in: Token,
    collection: n.Expression,
    _close: Token,
    body: n.Statement,
) -> n.Foreach:
    if not isinstance(variable, n.DeclarationExpression | n.Tuple):
        raise SourceError("expected a type and a name before 'in'", variable.start)
    return n.Foreach(keyword.start, body.end, False, variable, collection, body)


@rule("embedded : await awaitable")
def awaiting_statement(keyword: Token, statement: n.Foreach | n.Using) -> n.Statement:
    statement.start, statement.awaits = keyword.start, True
    return statement


# Jumps

GRAMMAR.optional("optional_value", "value")


@rule("embedded : break ;")
def break_statement(keyword: Token, semicolon: Token) -> n.Statement:
    return n.Break(keyword.start, semicolon.end)


@rule("embedded : continue ;")
def continue_statement(keyword: Token, semicolon: Token) -> n.Statement:
    return n.Continue(keyword.start, semicolon.end)


@rule("embedded : goto IDENTIFIER ;")
def goto_statement(keyword: Token, label: Token, semicolon: Token) -> n.Statement:
    return n.Goto(keyword.start, semicolon.end, label.text)


@rule("embedded : goto case expression ;")
def goto_case(keyword: Token, _case: Token, value: n.Expression, semicolon: Token) -> n.Statement:
    return n.GotoCase(keyword.start, semicolon.end, value)


@rule("embedded : goto default ;")
def goto_default(keyword: Token, _default: Token, semicolon: Token) -> n.Statement:
    return n.GotoCase(keyword.start, semicolon.end, None)


@rule("embedded : return optional_value ;")
def return_statement(keyword: Token, value: n.Expression | None, semicolon: Token) -> n.Statement:
    return n.Return(keyword.start, semicolon.end, value)


@rule("embedded : throw optional_expression ;")
def throw_statement(keyword: Token, value: n.Expression | None, semicolon: Token) -> n.Statement:
    return n.Throw(keyword.start, semicolon.end, value)


@rule("embedded : yield return expression ;")
def yield_return(keyword: Token, _return: Token, value: n.Expression, semicolon: Token) -> n.Statement:
    return n.YieldReturn(keyword.start, semicolon.end, value)


@rule("embedded : yield break ;")
def yield_break(keyword: Token, _break: Token, semicolon: Token) -> n.Statement:
    return n.YieldBreak(keyword.start, semicolon.end)


# Exceptions and resources

_Caught = tuple[n.Type, n.Identifier | None]
GRAMMAR.repeated("catch_clauses", "catch_clause")
GRAMMAR.optional("optional_caught", "caught")
GRAMMAR.optional("optional_filter", "filter")
GRAMMAR.choice("resource", "local_declaration expression")
rule("filter : when condition", "finally_clause : finally block")(second)


@rule("caught : ( type optional_designation )")
def caught(_open: Token, exception: n.Type, name: n.Identifier | None, _close: Token) -> _Caught:
    return exception, name


@rule("catch_clause : catch optional_caught optional_filter block")
def catch_clause(keyword: Token, what: _Caught | None, test: n.Expression | None, body: n.Block) -> n.Catch:
    exception, name = what or (None, None)
    return n.Catch(keyword.start, body.end, exception, name, test, body)


@rule("embedded : try block catch_clauses", "embedded : try block catch_clauses finally_clause")
def try_catch(
    keyword: Token, body: n.Block, catches: list[n.Catch], finalizer: n.Block | None = None
) -> n.Statement:
    return n.Try(keyword.start, (finalizer or catches[-1]).end, body, catches, finalizer)


@rule("embedded : try block finally_clause")
def try_finally(keyword: Token, body: n.Block, finalizer: n.Block) -> n.Statement:
    return n.Try(keyword.start, finalizer.end, body, (), finalizer)


@rule("embedded : lock condition embedded")
def lock_statement(keyword: Token, value: n.Expression, body: n.Statement) -> n.Statement:
    return n.Lock(keyword.start, body.end, value, body)


@rule("awaitable : using ( resource ) embedded")
def using_statement(
    keyword: Token,
    _open: Token,
    resource: n.LocalDeclaration | n.Expression,
    _close: Token,
    body: n.Statement,
) -> n.Using:
    return n.Using(keyword.start, body.end, False, resource, body)


@rule("embedded : fixed ( local_declaration ) embedded")
def fixed_statement(
    keyword: Token, _open: Token, declaration: n.LocalDeclaration, _close: Token, body: n.Statement
) -> n.Statement:
    return n.Fixed(keyword.start, body.end, declaration, body)

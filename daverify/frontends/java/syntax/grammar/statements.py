"""Blocks, statements and switches: JLS chapter 14, and 15.28."""

from collections.abc import Sequence

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.syntax.grammar.base import (
    GRAMMAR,
    Enclosed,
    after_keyword,
    between,
    optional_list,
    rule,
)
from daverify.frontends.parsing.driver import Token
from daverify.source.text import SourceError

GRAMMAR.repeated("block_statements", "block_statement", empty=True)
GRAMMAR.choice("block_statement", "statement")
GRAMMAR.choice("statement", "block throw_statement")
GRAMMAR.choice("statement_expression", "prefix_increment")
GRAMMAR.optional("optional_expression", "expression")
GRAMMAR.optional("optional_label", "IDENTIFIER")
rule("condition : ( expression )")(between)


@rule("block : { block_statements }")
def block(opening: Token, statements: list[n.Statement], closing: Token) -> n.Block:
    return n.Block(opening.start, closing.end, statements)


@rule("local_variables : type declarators")
def local_variables(declared: n.Type, declarators: list[n.Declarator]) -> n.LocalVariables:
    return n.LocalVariables(declared.start, declarators[-1].end, None, declared, declarators)


@rule("local_variables : local_modifiers type declarators")
def modified_variables(
    modifiers: n.Modifiers, declared: n.Type, names: list[n.Declarator]
) -> n.LocalVariables:
    return n.LocalVariables(modifiers.start, names[-1].end, modifiers, declared, names)


@rule("block_statement : local_variables ;")
def declaration_statement(variables: n.LocalVariables, semicolon: Token) -> n.LocalVariables:
    variables.end = semicolon.end
    return variables


@rule("block_statement : class_declaration")
def local_class(declaration: n.ClassDeclaration) -> n.LocalClass:
    return n.LocalClass(declaration.start, declaration.end, declaration)


@rule("block_statement : local_modifiers class_declaration")
def modified_local_class(modifiers: n.Modifiers, declaration: n.ClassDeclaration) -> n.LocalClass:
    declaration.start, declaration.modifiers = modifiers.start, modifiers
    return local_class(declaration)


@rule("statement : ;")
def empty(semicolon: Token) -> n.Empty:
    return n.Empty(semicolon.start, semicolon.end)


@rule("statement_expression : primary")
def primary_with_effect(primary: n.Expression) -> n.Expression:
    if type(primary) not in (n.Call, n.New, n.Increment):
        raise SourceError("expected a statement, but this expression does nothing", primary.start)
    return primary


@rule("statement : statement_expression ;", "rule_body : expression ;")
def expression_statement(expression: n.Expression, semicolon: Token) -> n.ExpressionStatement:
    return n.ExpressionStatement(expression.start, semicolon.end, expression)


@rule("statement : IDENTIFIER : statement")
def labelled(label: Token, _colon: Token, body: n.Statement) -> n.Labelled:
    return n.Labelled(label.start, body.end, label.text, body)


@rule("statement : if condition statement %prec LOWEST")
def if_then(word: Token, test: n.Expression, then: n.Statement) -> n.If:
    return n.If(word.start, then.end, test, then)


@rule("statement : if condition statement else statement")
def if_else(word: Token, test: n.Expression, then: n.Statement, _else: Token, otherwise: n.Statement) -> n.If:
    return n.If(word.start, otherwise.end, test, then, otherwise)


@rule("statement : assert expression ;")
def assertion(word: Token, test: n.Expression, semicolon: Token) -> n.Assert:
    return n.Assert(word.start, semicolon.end, test, None)


@rule("statement : assert expression : expression ;")
def detailed_assertion(
    word: Token, test: n.Expression, _: Token, detail: n.Expression, end: Token
) -> n.Assert:
    return n.Assert(word.start, end.end, test, detail)


@rule("statement : synchronized condition block")
def synchronized(word: Token, lock: n.Expression, body: n.Block) -> n.Synchronized:
    return n.Synchronized(word.start, body.end, lock, body)


# Loops

GRAMMAR.repeated("steps", "step", separator=",")
optional_list("optional_steps", "steps")
GRAMMAR.choice("for_initialisers", "optional_steps")


@rule("statement : while condition statement")
def while_loop(word: Token, test: n.Expression, body: n.Statement) -> n.While:
    return n.While(word.start, body.end, test, body)


@rule("statement : do statement while condition ;")
def do_loop(word: Token, body: n.Statement, _while: Token, test: n.Expression, semicolon: Token) -> n.Do:
    return n.Do(word.start, semicolon.end, body, test)


@rule("step : statement_expression")
def step(expression: n.Expression) -> n.ExpressionStatement:
    return n.ExpressionStatement(expression.start, expression.end, expression)


@rule("for_initialisers : local_variables")
def for_variables(variables: n.LocalVariables) -> list[n.Statement]:
    return [variables]


@rule("statement : for ( for_initialisers ; optional_expression ; optional_steps ) statement")
def for_loop(
    word: Token,
    _open: Token,
    initialisers: Sequence[n.Statement],
    _first: Token,
    test: n.Expression | None,
    _second: Token,
    updates: Sequence[n.Statement],
    _close: Token,
    body: n.Statement,
) -> n.For:
    return n.For(word.start, body.end, initialisers, test, updates, body)


@rule("statement : for ( local_variables : expression ) statement")
def for_each(
    word: Token,
    _open: Token,
    declared: n.LocalVariables,
    colon: Token,
    collection: n.Expression,
    _close: Token,
    body: n.Statement,
) -> n.ForEach:
    declarator, *others = declared.declarators
    if others or declarator.value:
        raise SourceError("expected ';' before ':'", colon.start)
    variable = n.Parameter(declared.start, declared.end, declared.modifiers, [declared.type], declarator)
    return n.ForEach(word.start, body.end, variable, collection, body)


# Jumps


@rule("statement : break optional_label ;", "statement : continue optional_label ;")
def jump(word: Token, label: Token | None, semicolon: Token) -> n.Statement:
    kind = n.Break if word.text == "break" else n.Continue
    return kind(word.start, semicolon.end, label.text if label else None)


@rule("statement : yield expression ;")
def yield_statement(word: Token, value: n.Expression, semicolon: Token) -> n.Yield:
    return n.Yield(word.start, semicolon.end, value)


@rule("statement : return optional_expression ;")
def return_statement(word: Token, value: n.Expression | None, semicolon: Token) -> n.Return:
    return n.Return(word.start, semicolon.end, value)


@rule("throw_statement : throw expression ;")
def throw_statement(word: Token, value: n.Expression, semicolon: Token) -> n.Throw:
    return n.Throw(word.start, semicolon.end, value)


# try

GRAMMAR.choice("resource", "name primary")
GRAMMAR.choice("catch_parameter", "parameter")
GRAMMAR.repeated("resources", "resource", separator=";")
GRAMMAR.repeated("catches", "catch_clause", empty=True)
GRAMMAR.repeated("caught_types", "annotated_type", separator="|")
GRAMMAR.optional("optional_finalizer", "finalizer")
optional_list("optional_resources", "resource_list")
rule("resource_list : ( resources )")(between)
rule("resource_list : ( resources ; )")(lambda _open, resources, _semicolon, _close: resources)
rule("finalizer : finally block")(after_keyword)


@rule("resource : local_variables")
def declared_resource(declared: n.LocalVariables) -> n.LocalVariables:
    first = declared.declarators[0]
    if first.value is None or first.end != declared.end:
        raise SourceError("expected one variable with a value as a resource", first.start)
    return declared


@rule("catch_parameter : type | caught_types declared_name")
def multi_catch(first: n.Type, _bar: Token, others: list[n.Type], name: n.Declarator) -> n.Parameter:
    return n.Parameter(first.start, name.end, None, [first, *others], name)


@rule("catch_parameter : local_modifiers type | caught_types declared_name")
def modified_multi_catch(
    modifiers: n.Modifiers, first: n.Type, _bar: Token, others: list[n.Type], name: n.Declarator
) -> n.Parameter:
    return n.Parameter(modifiers.start, name.end, modifiers, [first, *others], name)


@rule("catch_clause : catch ( catch_parameter ) block")
def catch_clause(word: Token, _open: Token, parameter: n.Parameter, _close: Token, body: n.Block) -> n.Catch:
    return n.Catch(word.start, body.end, parameter, body)


@rule("statement : try optional_resources block catches optional_finalizer")
def try_statement(
    word: Token,
    resources: Sequence[n.LocalVariables | n.Expression],
    body: n.Block,
    catches: list[n.Catch],
    finalizer: n.Block | None,
) -> n.Try:
    if not (resources or catches or finalizer):
        raise SourceError("expected 'catch' or 'finally' after this block", body.end - 1)
    last = finalizer or (catches[-1] if catches else body)
    return n.Try(word.start, last.end, resources, body, catches, finalizer)


# switch

GRAMMAR.repeated("switch_groups", "switch_group")
GRAMMAR.repeated("switch_rules", "switch_rule")
GRAMMAR.choice("rule_body", "block throw_statement")
optional_list("switch_cases", "switch_groups switch_rules")
rule("switch_block : { switch_cases }")(Enclosed)


@rule("switch_label : default")
def default_label(word: Token) -> n.SwitchCase:
    return n.SwitchCase(word.start, word.end, (), None, True, word.end)


@rule("switch_label : case expressions", "switch_label : PATTERN_CASE patterns")
def case_label(word: Token, labels: Sequence[n.Expression | n.Pattern]) -> n.SwitchCase:
    return n.SwitchCase(word.start, labels[-1].end, labels, None, False, labels[-1].end)


@rule("switch_label : case expressions , default")
def null_or_default(word: Token, labels: list[n.Expression], _comma: Token, default: Token) -> n.SwitchCase:
    return n.SwitchCase(word.start, default.end, labels, None, True, default.end)


@rule("switch_label : PATTERN_CASE patterns when expression")
def guarded_label(word: Token, labels: list[n.Pattern], _when: Token, guard: n.Expression) -> n.SwitchCase:
    return n.SwitchCase(word.start, guard.end, labels, guard, False, guard.end)


@rule("switch_group : switch_label : block_statements")
def switch_group(case: n.SwitchCase, colon: Token, statements: list[n.Statement]) -> n.SwitchCase:
    case.end, case.statements = statements[-1].end if statements else colon.end, statements
    return case


@rule("switch_rule : switch_label CASE_ARROW rule_body")
def switch_rule(case: n.SwitchCase, _arrow: Token, body: n.Statement) -> n.SwitchCase:
    case.end, case.rule, case.statements = body.end, True, [body]
    return case


@rule("statement : switch condition switch_block")
def switch_statement(word: Token, selector: n.Expression, cases: Enclosed[n.SwitchCase]) -> n.Switch:
    return n.Switch(word.start, cases.end, selector, cases)


@rule("expression : switch condition switch_block")
def switch_expression(word: Token, selector: n.Expression, cases: Enclosed[n.SwitchCase]) -> n.Expression:
    return n.SwitchExpression(word.start, cases.end, selector, cases)

"""Shows a file's methods with their sets and the rules behind them, and answers why a variable is assigned.

The exit code is 0 whatever the verdicts are.
"""

import argparse
import re
import sys
from functools import partial
from pathlib import Path

from daverify.analyses.assignment.prover import Proof
from daverify.cli.inspection import Inspected, add_inspection_arguments, inspect
from daverify.cli.options import UsageError, add_fields_option
from daverify.explain import terminal
from daverify.explain.answers import Answers, Question
from daverify.explain.dot import dot_text
from daverify.explain.initialisations import initialisation_lines
from daverify.explain.sheet import Sheet
from daverify.ir.rules import NO_INIT, rules_for
from daverify.report.terminal import Style, plural, safe
from daverify.source.languages import language_of
from daverify.source.limits import with_deep_stack
from daverify.source.storage import check_kind, opening_with, write_named
from daverify.source.text import Source

EXAMPLES = """
daverify explain Parser.cs --method Parse
daverify explain Parser.cs --method Parse --expressions
daverify explain Parser.cs --why-not token@42
daverify explain Parser.cs --fields --with src
daverify explain Parser.cs --html parser.html
daverify explain Parser.cs --method Parse --dot - | dot -Tsvg -o parse.svg
"""
_STANDARD_OUTPUT = "-"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_inspection_arguments(parser)
    add_fields_option(parser)
    add = parser.add_argument
    add("--expressions", "-e", action="store_true", help="show the sets of each expression too")
    add(
        "--why",
        "--why-not",
        dest="questions",
        metavar="NAME[@LINE[:COLUMN]]",
        type=_question,
        action="append",
        default=[],
        help="why the variable is assigned there, or why not (default: at each of its reads)",
    )
    add("--html", metavar="FILE", help="write a self-contained page; - is standard output")
    add("--dot", metavar="FILE", help="write the flow graphs for Graphviz; - is standard output")


def _question(text: str) -> Question:
    found = re.fullmatch(r"@?([^@\s:]+)(?:@(\d{1,9})(?::(\d{1,9}))?)?", text)
    if not found:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form x, x@12 or x@12:5")
    return Question(found[1], *[int(number) for number in found.groups()[1:] if number])


def run(options: argparse.Namespace) -> int:
    inspected = inspect(options, _output_files(options))
    if options.html not in (None, _STANDARD_OUTPUT):
        check_kind(Path(options.html), (".html", ".htm"), opening_with(b"<!doctype html>"))
    if options.dot not in (None, _STANDARD_OUTPUT):
        check_kind(Path(options.dot), (".dot", ".gv"), opening_with(b"digraph {"))
    with_deep_stack(partial(_explain, inspected, options))
    return 0


def _output_files(options: argparse.Namespace) -> list[str]:
    outputs = [name for name in (options.html, options.dot) if name is not None]
    if len(set(outputs)) < len(outputs):
        raise UsageError(f"--html and --dot both name {options.html}")
    if options.questions and _STANDARD_OUTPUT in outputs:
        raise UsageError("--why needs standard output for its answer, so name a file")
    for name in outputs:
        if Path(name).exists() and not Path(name).is_file():
            raise UsageError(f"{Path(name)} is not a regular file; - names standard output")
    return [name for name in outputs if name != _STANDARD_OUTPUT]


def _explain(inspected: Inspected, options: argparse.Namespace) -> None:
    source, proofs, initialisations = inspected
    style = Style(sys.stdout)
    language = language_of(options.file) or "cil"
    rules = rules_for(language, NO_INIT if options.skip_locals_init and language == "cil" else options.rules)
    for question in options.questions:
        for line in _answer(question, source, proofs, style):
            print(line)
    if options.html:
        from daverify.explain.page import page_text  # Pygments is slow to import.

        _write(options.html, page_text(source, rules, proofs, initialisations), len(proofs))
    if options.dot:
        _write(options.dot, dot_text(source, proofs), len(proofs))
    if not (options.questions or options.html or options.dot):
        for line in terminal.file_lines(source, rules.name, proofs, style, options.expressions):
            print(line)
        for line in initialisation_lines(initialisations, style):
            print(line)


def _answer(question: Question, source: Source, proofs: list[Proof], style: Style) -> list[str]:
    lines: list[str] = []
    known: dict[str, None] = {}
    obstacle = None
    for proof in proofs:
        result, analysis = proof.result, proof.analysis
        is_around = question.line is None or result.line <= question.line <= result.end_line
        if analysis is None:
            if is_around and question.line is not None:
                obstacle = f"{result.name} has no sets, since it is unknown: {result.reason}"
            continue
        names = [variable.name for variable in analysis.method.variables]
        known |= dict.fromkeys(names if is_around else ())
        if any(map(question.is_about, names)):
            sheet = Sheet(analysis)
            answers = Answers(sheet, source)
            for place in answers.places(question):
                lines += terminal.answer_lines(
                    sheet, place, answers.answer(place), source, style, result.diagnostics
                )
    if not lines:
        raise UsageError(obstacle or _no_answer(question, list(known)))
    return lines


def _no_answer(question: Question, known: list[str]) -> str:
    name, line = question.name, question.line
    if not any(map(question.is_about, known)):
        where = "" if line is None else f" around line {line}"
        return (
            f"no method{where} tracks a variable '{name}' (tracked: {', '.join(known[:20]) or 'none'}); "
            "parameters other than `out`, constants and most fields need no tracking"
        )
    if line is None:
        return f"'{name}' is never read; ask about a line, as in {name}@12"
    column = f", column {question.column}" if question.column else ""
    return f"no statement with '{name}' in scope starts or ends at line {line}{column}"


def _write(name: str, text: str, methods: int) -> None:
    data = text.encode()
    if name == _STANDARD_OUTPUT:
        sys.stdout.buffer.write(data)
        return
    try:
        write_named(Path(name), data, ())
    except OSError as error:
        raise UsageError(f"cannot write {name}: {error.strerror}") from error
    print(safe(f"wrote {plural(methods, 'method')} to {name}"), file=sys.stderr)

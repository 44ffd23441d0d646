"""Gives a front end the one thing that it needs of the analyses."""

from functools import partial

from daverify.analyses.assignment.graph.preview import failing_reads
from daverify.ir.frontend import Environment, Lowered, ParsedFile, Preview
from daverify.ir.rules import RULE_SETS, RuleSet


def preview_of(rules: RuleSet) -> Preview:
    # Schirmer's rules have no captures, and would not check dead code as javac does.
    return partial(failing_reads, rules=RULE_SETS["java"] if rules.language == "java" else rules)


def lowered(file: ParsedFile[object], environment: Environment, rules: RuleSet) -> Lowered:
    return file.lower(environment, rules.name, preview_of(rules))

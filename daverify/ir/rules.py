"""The rule sets. The first one of a language is its default."""

from typing import NamedTuple


class RuleSet(NamedTuple):
    name: str
    language: str
    # A paper's rules as printed, which may say less than the paths do.
    printed: bool = False
    # "exact": the sets are what all paths assign. "safe": all paths assign them, and perhaps more.
    claim: str = "exact"
    # JLS 16: dead code counts as assigning only the variables declared before it, so it is checked too.
    checks_dead_code: bool = False


# For compiled code, as if no method zeroed its locals.
NO_INIT = "cil-no-init"
RULE_SETS = {
    rules.name: rules
    for rules in (
        RuleSet("csharp", "csharp"),
        RuleSet("fruja", "csharp", printed=True),
        RuleSet("java", "java", checks_dead_code=True),
        RuleSet("schirmer", "java", printed=True, claim="safe"),
        RuleSet("cil", "cil"),
        RuleSet(NO_INIT, "cil"),
    )
}


def rules_for(language: str, chosen: str | None) -> RuleSet:
    """The chosen rule set where it is one for this language, and otherwise the language's default."""
    if chosen is not None and RULE_SETS[chosen].language == language:
        return RULE_SETS[chosen]
    return RULE_SETS[language]

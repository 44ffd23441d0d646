"""Finds out which key of an adapter is to blame when many errors are taken for unrelated ones."""

from daverify.audit.compilers.adapter import FLOW, UNRELATED, UNSUPPORTED
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.probes import key_probes

_MANY = 0.02


def missing_keys(compiler: Compiler, unrelated: int, programs: int) -> list[str]:
    """A sentence for each key that fails to match an error which a small program provokes."""
    if unrelated <= _MANY * programs:
        return []
    unmatched: dict[str, str] = {}
    for key, probes in key_probes(compiler.adapter.language).items():
        for answer in compiler.compile(probes) if key != FLOW or compiler.flow_errors else ():
            if answer.errors and all(error.topic == UNRELATED for error in answer.errors):
                unmatched.setdefault(key, answer.errors[0].message)
    if len(unmatched) > 1:  # It only renames what is not compared either way.
        unmatched.pop(UNSUPPORTED, None)
    return [
        f"{unrelated} of {programs} programs have an unrelated error. The key '{key}' in the TOML file of "
        f'{compiler.adapter.name} is probably missing or too narrow: it should match "{message}"'
        for key, message in unmatched.items()
    ]

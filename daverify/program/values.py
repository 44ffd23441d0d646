"""What the checks of values add to a method's proof. Most runs never import them."""

import re

from daverify.analyses.assignment.prover import Proof
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method
from daverify.program.codebases import Opener
from daverify.program.settings import Settings

# Only for speed.
_MAY_START_AS_NULL = re.compile(r"[^=!]=\s*(?:\([^;=]{0,200}?)?\b(?:null|default)\b").search


def with_values(proof: Proof, method: Method, lowered: Lowered, settings: Settings, opener: Opener) -> Proof:
    source = lowered.source
    if settings.run_time and proof.result.diagnostics:
        from daverify.analyses.values.judge import judged
        from daverify.analyses.values.world import world_of

        proof = judged(world_of(opener()), source, proof, settings.reproduce)
    if settings.placeholders and method.routine and _MAY_START_AS_NULL(source.text, method.start, method.end):
        from daverify.analyses.values.suspects import Suspects

        if suspects := list(Suspects(lowered.body(method), lowered.language == "java").placeholders()):
            from daverify.analyses.values.placeholders import with_reads
            from daverify.analyses.values.world import world_of

            proof = with_reads(world_of(opener()), source, proof, method, suspects, settings.reproduce)
    return proof

"""What the checks of values add to a method's proof. Most runs never import them."""

from daverify.analyses.assignment.prover import Proof
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method
from daverify.program.codebases import Opener
from daverify.program.settings import Settings


def with_values(proof: Proof, method: Method, lowered: Lowered, settings: Settings, opener: Opener) -> Proof:
    if settings.run_time and proof.result.diagnostics:
        from daverify.analyses.values.judge import judged
        from daverify.analyses.values.world import world_of

        proof = judged(world_of(opener()), lowered.source, proof)
    return proof

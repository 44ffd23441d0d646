"""What can be wrong with emitted code."""

from typing import NamedTuple

# The topics of a miscompilation, beside the codes of the front end for CIL.
BOTH_OPERANDS, CONDITIONAL_CALL, VERIFY_ERROR = "both-operands", "conditional-call", "verify-error"
# The topics that name a cause, and so merge all their findings.
EXPLANATIONS = {
    BOTH_OPERANDS: "`&&` or `||` becomes an instruction that also loads the operand which is to be skipped.",
    CONDITIONAL_CALL: "A call of a `[Conditional]` method is analysed as left out, but is emitted.",
}


class Fault(NamedTuple):
    """`configuration` is Debug or Release, and is empty for Java. `line` is 0 if it is not known."""

    topic: str
    detail: str
    configuration: str = ""
    variable: str = ""
    line: int = 0


class Emitted(NamedTuple):
    """`unknown` says why some of the code was not judged. `crash` is the signature, if that is the reason."""

    faults: tuple[Fault, ...] = ()
    unknown: str = ""
    crash: str = ""

"""The errors of a compiler's flow analysis other than those of definite assignment."""

FLOW_CODES = frozenset(
    {
        "CS0161",
        "CS0163",
        "CS1643",
        "CS8070",
        "missing.ret.stmt",
        "unreachable.stmt",
        "initializer.must.be.able.to.complete.normally",
        "cant.ref.non.effectively.final.var",
    }
)

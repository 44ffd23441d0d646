// rule: Reads and assignments
// source: Schirmer, section 2
// equation: {x} »y = x» {x, y}; a read of x demands x ∈ B
class RuleAssignment {
    int accepted() {
        int x = 1, y;
        y = x;
        return y;
    }

    int rejected() {
        int x, y;
        y = x; // error: var.might.not.have.been.initialized x
        return y;
    }
}

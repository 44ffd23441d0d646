// rule: The || operator
// source: javac 25, Flow.visitBinary (for JLS 16.1.3)
// equation: before(right) = false(left), true = true(left) ∩ true(right), false = false(right)
class ConditionalOr {
    int whenFalse(boolean a) {
        int v;
        return a || (v = 1) > 0 ? 0 : v;
    }

    int whenTrue(boolean a) {
        int v;
        return a || (v = 1) > 0 ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int alwaysTrueRight(boolean a) {
        int v;
        if (a || true) v = 1;
        return v;
    }
}

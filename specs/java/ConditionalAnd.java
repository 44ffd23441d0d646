// rule: The && operator
// source: javac 25, Flow.visitBinary (for JLS 16.1.2)
// equation: before(right) = true(left), true = true(right), false = false(left) ∩ false(right)
class ConditionalAnd {
    int whenTrue(boolean a) {
        int v;
        return a && (v = 1) > 0 && v > 0 ? v : 0;
    }

    int whenFalse(boolean a) {
        int v;
        return a && (v = 1) > 0 ? 0 : v; // error: var.might.not.have.been.initialized v
    }

    boolean deadRight() {
        int v;
        return false && v > 0;
    }
}

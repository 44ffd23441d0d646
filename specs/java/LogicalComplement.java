// rule: The ! operator
// source: javac 25, Flow.visitUnary (for JLS 16.1.4)
// equation: true = false(operand), false = true(operand)
class LogicalComplement {
    int swapped(boolean a) {
        int v;
        if (!(a && (v = 1) > 0)) return 0;
        return v;
    }

    int swappedTwice(boolean a) {
        int v;
        if (!!(a && (v = 1) > 0)) return 0;
        return v; // error: var.might.not.have.been.initialized v
    }
}

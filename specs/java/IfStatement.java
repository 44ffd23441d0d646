// rule: The if statement
// source: javac 25, Flow.visitIf (for JLS 16.2.7)
// equation: before(then) = true(test), before(else) = false(test), after = after(then) ∩ after(else)
class IfStatement {
    int bothBranches(boolean a) {
        int v;
        if (a) v = 1; else v = 2;
        return v;
    }

    int complementaryTests(boolean a) {
        int v;
        if (a) v = 1;
        if (!a) v = 2;
        return v; // error: var.might.not.have.been.initialized v
    }

    int danglingElse(boolean a, boolean b) {
        int v;
        if (a) if (b) v = 1; else v = 2;
        return v; // error: var.might.not.have.been.initialized v
    }
}

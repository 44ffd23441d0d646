// rule: The while statement
// source: javac 25, Flow.visitWhileLoop (for JLS 16.2.10)
// equation: before(body) = true(test), after = false(test) ∩ before(each break)
class WhileStatement {
    int endless(boolean a) {
        int v;
        while (true) {
            v = 1;
            if (a) break;
        }
        return v;
    }

    int assignedWhenFalse(boolean a) {
        int v;
        while (a || (v = 1) > 0) { }
        return v;
    }

    int mayNotRun(boolean a) {
        int v;
        while (a) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }
}

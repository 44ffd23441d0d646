// rule: Assignment, ++ and --
// source: javac 25, Flow.visitAssign, visitAssignop and visitUnary (for JLS 16.1.8, 16.1.9)
// equation: after(V = e) = after(e) ∪ {V}; V op= e and V++ read V first
class Assignments {
    int field;

    int plain() {
        int v;
        (v) = 1;
        return v++;
    }

    void compound() {
        int v;
        v += v = 1; // error: var.might.not.have.been.initialized v
    }

    void increment() {
        int v;
        --v; // error: var.might.not.have.been.initialized v
    }

    void element() {
        int[] v;
        v[0] = 1; // error: var.might.not.have.been.initialized v
    }

    void qualified() {
        Assignments v;
        v.field = 1; // error: var.might.not.have.been.initialized v
    }

    int ownInitialiser() {
        int v = (v = 2) * v;
        int w = w + 1; // error: var.might.not.have.been.initialized w
        return w;
    }
}

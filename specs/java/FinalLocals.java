// rule: A final variable is assigned at most once
// source: javac 25, Flow.letInit
// equation: V must be in unassigned(after(e)) at V = e, and is not in unassigned(after(V = e))
class FinalLocals {
    void exclusive(boolean a) {
        final int v;
        if (a) v = 1; else v = 2;
    }

    void neitherState(boolean a) {
        final int v;
        if (a) v = 1;
        v = 2; // error: var.might.already.be.assigned v
    }

    void secondInDeadCode() {
        final int v;
        v = 1;
        if (false) v = 2;
    }

    void firstInDeadCode() {
        final int v;
        if (false) v = 1;
        v = 2; // error: var.might.already.be.assigned v
    }

    void element(int[] xs) {
        for (final int x : xs) x = 0; // error: var.might.already.be.assigned x
    }
}

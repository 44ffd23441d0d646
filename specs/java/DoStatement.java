// rule: The do statement
// source: javac 25, Flow.visitDoLoop (for JLS 16.2.11)
// equation: before(test) = after(body) ∩ before(each continue), after = false(test) ∩ before(each break)
class DoStatement {
    int runsOnce() {
        int v;
        do v = 1; while (v < 0);
        return v;
    }

    void continueSkipsStore(boolean a) {
        int v;
        again: do {
            while (a) continue again;
            v = 1;
        } while (v < 0); // error: var.might.not.have.been.initialized v
    }
}

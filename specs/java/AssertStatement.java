// rule: The assert statement
// source: javac 25, Flow.visitAssert (for JLS 16.2.8)
// equation: after = before, before(detail) = false(test); unassigned after = unassigned before ∩ unassigned when true
class AssertStatement {
    void detail(boolean a) {
        int v;
        assert a || (v = 1) > 0 : v;
    }

    int mayBeDisabled() {
        int v;
        assert (v = 1) > 0;
        return v; // error: var.might.not.have.been.initialized v
    }

    void mayBeEnabled() {
        final int v;
        assert (v = 1) > 0;
        v = 2; // error: var.might.already.be.assigned v
    }

    void storeInDetail(boolean a) {
        final int v;
        assert a : v = 1;
        v = 2;
    }
}

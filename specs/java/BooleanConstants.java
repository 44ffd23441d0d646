// rule: Constant conditions
// source: javac 25, Flow.scanCond (for JLS 16.1.1)
// equation: false(true) = true(false) = every variable declared so far; the other outcome = before
class BooleanConstants {
    int alwaysTrue() {
        int v;
        if (1 < 2) v = 1;
        return v;
    }

    int neverRead() {
        int v;
        if (false) return v;
        return 0;
    }

    int notConstant(boolean a) {
        int v;
        if (a | true) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int nullIsNoConstant() {
        int v;
        if (null == null) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }
}

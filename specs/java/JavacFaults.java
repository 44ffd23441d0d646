// rule: Where daverify does not follow javac 25, because that is wrong
// source: the output of javac 25 on each method
// equation: as in the other files
class JavacFaults {
    int booleanYieldGainsFinally(int k, boolean a) { // reference differs: javac rejects, though every path assigns v
        int v;
        a = switch (k) {
            default -> { try { yield a; } finally { v = 1; } }
        };
        return v;
    }

    void booleanYieldLosesFinally(int k, boolean a) { // reference differs: javac accepts two stores to v
        final int v;
        a = switch (k) {
            default -> {
                try { if (a) yield true; } finally { v = 1; }
                throw new Error();
            }
        };
        v = 2; // error: var.might.already.be.assigned v
    }

    void deadStoreAtEndOfSwitch(int k) { // reference differs: javac rejects, though no yield follows the dead store
        final int v;
        v = switch (k) {
            case 1 -> k;
            default -> { do { throw new Error(); } while ((v = 1) > 0); }
        };
    }

    void secondErrorInLoop(boolean a) { // reference differs: javac reports only w
        final int v;
        int w;
        while (a) {
            v = 1; // error: var.might.be.assigned.in.loop v
            a = w > 0; // error: var.might.not.have.been.initialized w
        }
    }

    int staticInitialiserThatThrows() { // reference differs: javac lets the throw end the code around the class
        int v;
        new Object() {
            static { if (true) throw new Error(); }
        };
        return v; // error: var.might.not.have.been.initialized v
    }

    int unsignedShiftOfLongs() { // reference differs: javac does not fold long >>> long
        int v;
        if (2L >>> 1L == 1) v = 1;
        return v;
    }
}

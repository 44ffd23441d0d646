// rule: Where daverify follows the JLS, because javac 17 is wrong
// source: the output of javac 17 on each method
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

    int testOfCastCondition(boolean a) { // reference differs: javac accepts, though a may be false
        int v;
        if ((Object) (a && (v = 1) > 0) instanceof Boolean) return v; // error: var.might.not.have.been.initialized v
        return 0;
    }

    int initialiserThatThrows() { // reference differs: javac 17 lets the throw end the code around the class
        int v;
        new Object() {
            { if (true) throw new Error(); }
        };
        return v; // error: var.might.not.have.been.initialized v
    }

    int unsignedShiftOfLongs() { // reference differs: javac does not fold long >>> long
        int v;
        if (2L >>> 1L == 1) v = 1;
        return v;
    }

    int shortestDigits() { // reference differs: javac 17 writes 2.14748365E9
        int v;
        if ("" + 0x1p31f == "2.1474836E9") v = 1;
        return v;
    }

    static class StoreInLambda {
        final int f;

        StoreInLambda() { // reference differs: javac 17 accepts two stores to f
            Runnable later = () -> f = 1; // error: var.might.already.be.assigned f
            f = 2;
        }
    }

    static class EndlessConstructor {
        static final int F;

        EndlessConstructor() { // reference differs: javac 17 accepts, though nothing assigns F
            while (true) { }
        } // error: var.might.not.have.been.initialized F
    }
}

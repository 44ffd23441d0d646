// rule: Casts of conditions
// source: javac 25, Flow.scanCond, which has no rule for a cast and so looks through it
// equation: true = true(operand), false = false(operand)
class Casts {
    int throughCast(boolean a) {
        int v;
        return (boolean) (Object) (a && (v = 1) > 0) ? v : 0;
    }

    int boxedLiteral() {
        int v;
        if ((Boolean) true) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int boxedNegation() {
        int v;
        if ((Boolean) !false) v = 1;
        return v;
    }

    int comparedInstead(boolean a) {
        int v;
        return (a && (v = 1) > 0) == true ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int switchOfBoxedResults(int k, boolean a) {
        int v;
        if (!switch (k) { default -> (Boolean) (a || (v = 1) > 0); }) return v; // error: var.might.not.have.been.initialized v
        return 0;
    }
}

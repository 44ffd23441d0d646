// rule: Casts of conditions
// source: JLS 16.1.10 and 15.29
// equation: true = false = after(operand), unless the cast is a constant expression
class Casts {
    int throughCast(boolean a) { // reference differs: javac accepts, and the JVM refuses the class
        int v;
        return (boolean) (Object) (a && (v = 1) > 0) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int boxedLiteral() {
        int v;
        if ((Boolean) true) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int boxedNegation() { // reference differs: javac accepts, and the JVM refuses the class
        int v;
        if ((Boolean) !false) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int constant() {
        int v;
        if ((boolean) !false) v = 1;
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

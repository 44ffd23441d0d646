// rule: Programs that javac 17 got wrong, and javac 25 gets right
// source: the output of javac 25 on each method
// equation: as in the other files
// since: Java 25
class FixedInJavac25 {
    int testOfCastCondition(boolean a) {
        int v;
        if ((Object) (a && (v = 1) > 0) instanceof Boolean) return v; // error: var.might.not.have.been.initialized v
        return 0;
    }

    int initialiserThatThrows() {
        int v;
        new Object() {
            { if (true) throw new Error(); }
        };
        return v; // error: var.might.not.have.been.initialized v
    }

    int shortestDigits() {
        int v;
        if ("" + 0x1p31f == "2.1474836E9") v = 1;
        return v;
    }

    static class StoreInLambda {
        final int f;

        StoreInLambda() {
            Runnable later = () -> f = 1; // error: var.might.already.be.assigned f
            Runnable never = () -> { if (false) f = 1; };
            f = 2;
        }
    }
}

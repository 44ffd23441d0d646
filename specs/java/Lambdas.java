// rule: Lambda bodies
// source: JLS 15.27.2 and 16.1.10; javac 25, Flow.visitLambda
// equation: before(body) = before(lambda) = after(lambda); dead code in the body does not make captured locals assigned
class Lambdas {
    Runnable captureAfterStore() {
        int v;
        v = 1;
        return () -> System.out.println(v);
    }

    Runnable captureBeforeStore() {
        final int v;
        Runnable inner = () -> ((Runnable) () -> System.out.println(v)).run(); // error: var.might.not.have.been.initialized v
        v = 1;
        return inner;
    }

    Runnable ownLocal(boolean a) {
        return () -> {
            int v;
            if (a) v = 1;
            System.out.println(v); // error: var.might.not.have.been.initialized v
        };
    }

    Runnable underFalse(boolean a) { // reference differs: javac accepts, and the JVM refuses the class
        int v;
        return () -> {
            if (a && false) System.out.println(v); // error: var.might.not.have.been.initialized v
        };
    }

    Runnable afterReturn() {
        int v;
        return () -> {
            if (true) return;
            System.out.println(v); // error: var.might.not.have.been.initialized v
        };
    }

    Runnable secondStore() {
        final int v;
        v = 1;
        return () -> v = 2; // error: var.might.already.be.assigned v
    }
}

// rule: Lambda bodies
// source: javac 25, Flow.visitLambda (for JLS 16.1.10)
// equation: before(body) = before(lambda) = after(lambda); a jump in the body does not make captured variables assigned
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

    Runnable underFalse() {
        int v;
        return () -> {
            if (false) System.out.println(v);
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

// rule: Statements before super(...) and this(...)
// source: javac 25, Flow.visitApply (for JLS 16.9)
// equation: the instance initialisers follow super(...) in each constructor; this(...) assigns every blank final field
// since: Java 25
class ConstructorPrologues {
    static class SeenByInitialiser {
        final int f;
        int twice = this.f * 2;

        SeenByInitialiser(int k) {
            f = k;
            super();
        }

        SeenByInitialiser() {
            this(0);
        }
    }

    static class MissingFromOnePrologue {
        final int f;
        int twice = this.f * 2; // error: var.might.not.have.been.initialized f

        MissingFromOnePrologue(int k) {
            f = k;
            super();
        }

        MissingFromOnePrologue() {
            f = 0;
        }
    }

    static class AssignedByBoth {
        final int f;
        { f = 2; } // error: var.might.already.be.assigned f

        AssignedByBoth(boolean a) {
            if (a) f = 1;
            super();
        }
    }

    static class Delegating {
        final int f;

        Delegating() { f = 0; }

        Delegating(boolean a) {
            if (a) { f = 1; throw new Error(); }
            this();
            if (false) f = 2;
        }

        Delegating(int k) {
            f = k;
            this(); // error: var.might.already.be.assigned f
        }

        Delegating(long k) {
            int v;
            if (k > 0) v = 1;
            this(v); // error: var.might.not.have.been.initialized v
        }
    }
}

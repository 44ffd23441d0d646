// rule: Blank static final fields
// source: javac 25, Flow.visitClassDef (for JLS 16.5, 16.8)
// equation: the static initialisers and enum constants run in order and must assign each field; every other body finds it assigned
// since: Java 25
class StaticInitialisers {
    static class Assigned {
        static final int F;
        static int early = Assigned.F;
        int late = F;
        static { F = 1; }
    }

    static class ReadTooEarly {
        static final int F;
        static int copy = F; // error: var.might.not.have.been.initialized F
        static { F = 1; }
    }

    static class Retried {
        static final int F;
        static {
            try {
                F = Integer.parseInt("1");
            } catch (NumberFormatException e) {
                F = 0; // error: var.might.already.be.assigned F
            }
        }
    }

    static class WithoutConstructor {
        static final int F; // error: var.might.not.have.been.initialized F
    }

    static class ReadByConstructor {
        static final int F; // error: var.might.not.have.been.initialized F
        int copy;
        ReadByConstructor() {
            copy = F;
            while (true) { }
        }
    }
}

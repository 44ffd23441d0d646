// rule: Blank static final fields
// source: javac 17, Flow.visitClassDef and visitMethodDef (for JLS 16.5, 16.8)
// equation: the static initialisers and enum constants run in order and must assign each field; javac 17 reports one that they do not at the constructors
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
        static final int F; // error: var.not.initialized.in.default.constructor F
    }

    static class WithConstructor {
        static final int F;
        WithConstructor(boolean a) {
            if (a) return; // error: var.might.not.have.been.initialized F
        } // error: var.might.not.have.been.initialized F
    }

    static class ReadByConstructor {
        static final int F;
        int copy;
        ReadByConstructor() {
            copy = F; // error: var.might.not.have.been.initialized F
        } // error: var.might.not.have.been.initialized F
    }
}

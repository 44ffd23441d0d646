// rule: Fields of enums and records
// source: javac 25, Flow.visitMethodDef
// equation: a compact constructor assigns the fields after its body; a constant's body is an anonymous class
class EnumsAndRecords {
    enum Planet {
        EARTH(1) {
            final int moons;
            { moons = 1; }
        },
        MARS(2) {
            final int moons; // error: var.not.initialized.in.default.constructor moons
        };
        final int order;
        Planet(int order) { this.order = order; }
    }

    record Compact(int f) {
        Compact { f = f + 1; }
    }

    record ReadsField(int f) {
        ReadsField { f = this.f; } // error: var.might.not.have.been.initialized f
    }

    record Canonical(int f, int g) {
        Canonical(int f, int g) {
            this.f = f;
        } // error: var.might.not.have.been.initialized g
    }

    record Implicit(int f) {
        Implicit() { this(1); }
    }
}

// rule: Blank final fields in instance initialisers
// source: javac 25, Flow.visitClassDef (for JLS 16.9)
// equation: the initialisers run in order, before each constructor that does not start with this(...)
class InstanceInitialisers {
    static class BlockThenConstructors {
        final int f, g;
        {
            int local = 1;
            try { f = local; } finally { local++; }
        }
        int copy = f;
        BlockThenConstructors() {
            g = f;
        }
        BlockThenConstructors(int n) {
            super();
            g = f = n; // error: var.might.already.be.assigned f
        }
    }

    static class ReadTooEarly {
        final int f;
        int copy = f; // error: var.might.not.have.been.initialized f
        ReadTooEarly() { f = 1; }
        ReadTooEarly(int n) { f = n; }
    }

    static class TwiceInBlocks {
        final int f;
        { f = 1; }
        { f = 2; } // error: var.might.already.be.assigned f
        TwiceInBlocks() { }
        TwiceInBlocks(int n) { }
    }

    static class DefaultConstructor {
        final int f; // error: var.not.initialized.in.default.constructor f
        { if (hashCode() > 0) f = 1; }
    }

    static class NeverEnds {
        final int f;
        { if (true) throw new Error(); }
        NeverEnds() { }
    }
}

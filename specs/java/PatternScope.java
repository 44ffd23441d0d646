// rule: Pattern variables hide fields where they are in scope
// source: javac 25, Attr.visitIf, visitWhileLoop and visitBinary (for JLS 6.3)
// equation: a pattern variable is assigned wherever it is in scope, and is no constant
class PatternScope {
    static final boolean on = true;

    int hiddenWhenTrue(Object o) {
        int v;
        if (o instanceof Boolean on) {
            if (on) v = 1;
            return v; // error: var.might.not.have.been.initialized v
        }
        return 0;
    }

    int visibleWhenFalse(Object o) {
        int v;
        if (o instanceof Boolean on) return 0;
        if (on) v = 1;
        return v;
    }

    int hiddenAfterAbruptBranch(Object o) {
        int v;
        if (!(o instanceof Boolean on)) {
            do { return 0; } while (true);
        }
        if (on) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int visibleAfterBranchThatCompletes(Object o) {
        int v;
        if (!(o instanceof Boolean on)) {
            if (true) return 0;
        }
        if (on) v = 1;
        return v;
    }

    int hiddenAfterCancelledBreak(Object o) {
        int v;
        if (!(o instanceof Boolean on)) {
            while (true) {
                try { break; } finally { return 0; }
            }
        }
        if (on) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int hiddenAfterLoop(Object o) {
        int v;
        for (; !(o instanceof Boolean on); ) o = true;
        if (on) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int visibleAfterLoopWithBreak(Object o) {
        int v;
        while (!(o instanceof Boolean on)) break;
        if (on) v = 1;
        return v;
    }
}

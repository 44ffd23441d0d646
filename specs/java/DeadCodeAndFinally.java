// rule: Definite unassignment where dead code meets a try statement
// source: javac 25, Flow.visitTry
// equation: a handler sees a dead store only if it lasts to the start or the end of a try block or statement; dead jumps and dead ends pass the finally block
class DeadCodeAndFinally {
    void deadStoreInHandler(Runnable task) {
        final int v;
        try {
            task.run();
        } catch (RuntimeException e) {
            if (false) v = 1;
        } finally {
            v = 2;
        }
    }

    void deadStoreOutlastsInnerStatement(Runnable task) {
        final int v;
        try {
            try {
                task.run();
            } catch (RuntimeException e) {
                if (false) v = 1;
            }
            return;
        } catch (Error e) {
            v = 2; // error: var.might.already.be.assigned v
        }
    }

    void deadBreakPassesFinally() {
        final int v;
        done: {
            try {
                if (false) break done;
            } finally {
                v = 1;
            }
            return;
        }
        v = 2; // error: var.might.already.be.assigned v
    }

    void finallyEndedByConstant() {
        final int v;
        try {
            v = 1;
        } finally {
            if (true) return;
        }
        v = 2; // error: var.might.already.be.assigned v
    }
}

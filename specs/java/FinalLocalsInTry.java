// rule: Definite unassignment around try
// source: javac 25, Flow.visitTry and uninit
// equation: unassigned before a catch or finally block = unassigned after the try block − what the try block may assign
class FinalLocalsInTry {
    void handlersOnly(Runnable task) {
        final int v;
        try {
            task.run();
        } catch (RuntimeException e) {
            v = 1;
        } catch (Error e) {
            v = 2;
        }
    }

    void lastStatementOfTry(String text) {
        final int v;
        try {
            v = Integer.parseInt(text);
        } catch (NumberFormatException e) {
            v = 0; // error: var.might.already.be.assigned v
        }
    }

    void handlerThenFinally(Runnable task) {
        final int v;
        try {
            task.run();
        } catch (RuntimeException e) {
            v = 1;
        } finally {
            v = 2; // error: var.might.already.be.assigned v
        }
    }

    void deadStore(Runnable task) {
        final int v;
        try {
            if (false) {
                v = 1;
                return;
            }
        } catch (RuntimeException e) {
            v = 2;
        }
    }
}

// rule: The for statements
// source: javac 25, Flow.visitForLoop and visitForeachLoop (for JLS 16.2.12)
// equation: before(update) = after(body) ∩ before(each continue), after = false(test) ∩ before(each break); a missing test is true
class ForStatement {
    int withoutTest(boolean a) {
        int v;
        for (;;) {
            if (a) {
                v = 1;
                break;
            }
        }
        return v;
    }

    void updateAfterBody(boolean a) {
        for (int v; a; v++) v = 1;
    }

    void updateAfterContinue(boolean a) {
        for (int v; a; v++) { // error: var.might.not.have.been.initialized v
            if (a) continue;
            v = 1;
        }
    }

    int storeInCollection(int[][] table) {
        int v;
        for (int x : table[v = 0]) v += x;
        return v;
    }

    int emptyCollection(int[] xs) {
        int v;
        for (int x : xs) v = x;
        return v; // error: var.might.not.have.been.initialized v
    }
}

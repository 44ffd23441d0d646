// rule: Unnamed variables and patterns
// source: javac 25 (for JLS 6.1 and 14.30.1)
// equation: `_` declares nothing that can be read, and its initialiser is evaluated like any other
// since: Java 22
class UnnamedVariables {
    record Pair(Object first, Object second) { }

    int initialiser() {
        int v, w;
        int _ = v = 1, _ = w; // error: var.might.not.have.been.initialized w
        return v;
    }

    int patterns(Object o, boolean a) {
        int v;
        switch (o) {
            case Integer _, Long _ when a -> v = 1;
            case Pair(String _, _) -> v = 2;
            case Object _ -> v = 3;
        }
        return v;
    }

    int everywhereElse(int[] all) throws Exception {
        int v;
        for (int _ : all) v = 1;
        try (AutoCloseable _ = null) { v = 2; } catch (Error _) { }
        java.util.function.IntBinaryOperator zero = (_, _) -> 0;
        return v; // error: var.might.not.have.been.initialized v
    }
}

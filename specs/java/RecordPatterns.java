// rule: Record patterns
// source: javac 25, Flow.visitTypeTest and visitBindingPattern
// equation: every variable of a nested pattern is assigned where it is in scope
// since: Java 21
class RecordPatterns {
    record Pair(Object left, Object right) { }
    final Object right;

    RecordPatterns(Object o) {
        right = o instanceof Pair(Pair(var left, String right), Object rest) ? right : null;
    }

    RecordPatterns(Pair pair) {
        this.right = pair instanceof Pair(String left, String right) ? null : right; // error: var.might.not.have.been.initialized right
    }
}

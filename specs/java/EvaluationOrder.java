// rule: Other expressions
// source: javac 25, Flow.visitApply, visitNewClass and visitNewArray (for JLS 16.1.10, 16.4)
// equation: before(operand) = after(the operand to its left)
class EvaluationOrder {
    class Inner {
        Inner(int n) { }
    }

    Object leftToRight(int[][] table) {
        int a, b, c, d;
        table[a = 0][a] = a;
        int[] row = {b = 1, b};
        Object made = new int[c = 1][c][];
        return String.valueOf(d = 1).substring(d);
    }

    Object argumentAfterTarget() {
        int v;
        return String.valueOf(v).substring(v = 1); // error: var.might.not.have.been.initialized v
    }

    Object outerInstance() {
        EvaluationOrder v;
        return v.new Inner(1); // error: var.might.not.have.been.initialized v
    }

    java.util.function.IntSupplier boundReference() {
        String v;
        return v::length; // error: var.might.not.have.been.initialized v
    }

    Object namesThatAreTypes() {
        int String, EvaluationOrder;
        java.util.function.Supplier<Object> make = String::new;
        return String.class == null ? (String) null : EvaluationOrder.this;
    }
}

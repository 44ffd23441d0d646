// rule: The ?: operator
// source: javac 25, Flow.visitConditional (for JLS 16.1.5)
// equation: true = true(second) ∩ true(third) if both are of the primitive type boolean, and likewise false; otherwise after = after(second) ∩ after(third)
class ConditionalOperator {
    Boolean boxed;
    boolean plain(int n) { return n > 0; }
    Boolean boxed(int n) { return n > 0; }
    <T> T same(T value) { return value; }

    int bothArmsAssign(boolean a) {
        int v;
        int r = a ? (v = 1) : (v = 2);
        return v;
    }

    int oneArmAssigns(boolean a) {
        int v;
        int r = a ? (v = 1) : 2;
        return v; // error: var.might.not.have.been.initialized v
    }

    int primitiveArm(boolean a) {
        int v;
        return (a ? plain(v = 1) : false) ? v : 0;
    }

    int boxedResult(boolean a) {
        int v;
        return (a ? boxed(v = 1) : false) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int genericResult(boolean a) {
        int v;
        return (a ? same((v = 1) > 0) : false) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int boxedField(boolean a) {
        int v;
        return (a ? (this.boxed = (v = 1) > 0) : false) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int boxedElement(boolean a, Boolean[][] table) {
        int v;
        return (a ? table[v = 1][0] : false) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int primitiveElement(boolean a, boolean... flags) {
        int v;
        return (a ? flags[v = 1] : false) ? v : 0;
    }

    int libraryResult(boolean a, java.util.ArrayList<Boolean> list) {
        int v;
        return (a ? list.get(v = 1) : false) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int libraryPredicate(boolean a, java.util.List<Integer> list) {
        int v;
        return (a ? list.contains(v = 1) : false) ? v : 0;
    }

    int inferredBox(boolean a) {
        var table = new Boolean[1];
        int v;
        return (a ? table[v = 0] : false) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int nestedUnboxes(boolean a, boolean b) {
        int v;
        return (a ? (b ? boxed(v = 1) : plain(v = 2)) : false) ? v : 0;
    }

    int nestedStaysBoxed(boolean a, boolean b) {
        int v;
        return (a ? (b ? boxed(v = 1) : boxed(v = 2)) : false) ? v : 0; // error: var.might.not.have.been.initialized v
    }

    int nullArm(boolean a, boolean b) {
        int v;
        return (true ? b && (v = 1) > 0 : null) ? v : 0; // error: var.might.not.have.been.initialized v
    }
}

// rule: Declarations in dead code
// source: javac 25, Flow.newVar; JLS 16.2.4
// equation: after(declaration of V) = before − {V}
class DeadCode {
    int declaredBefore() {
        int v;
        if (false) {
            int w = 1;
            return v + w;
        }
        return 0;
    }

    int declaredInside() {
        if (false) {
            int v;
            return v; // error: var.might.not.have.been.initialized v
        }
        return 0;
    }

    int declaredInsideThenDeadAgain() {
        if (false) {
            int v;
            if (true) throw new Error();
            return v;
        }
        return 0;
    }
}

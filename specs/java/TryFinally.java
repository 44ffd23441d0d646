// rule: try with finally, and jumps through it
// source: javac 25, Flow.visitTry (for JLS 16.2.15)
// equation: before(finally) = before(try), after = after(body) ∪ after(finally); a jump gains after(finally)
class TryFinally {
    int eitherPart() {
        int v, w;
        try { v = 1; } finally { w = 2; }
        return v + w;
    }

    int breakGainsStore() {
        int v;
        while (true) {
            try { break; } finally { v = 1; }
        }
        return v;
    }

    int breakOutOfFinally() {
        int v;
        while (true) {
            try { v = 1; } finally { break; }
        }
        return v; // error: var.might.not.have.been.initialized v
    }
}

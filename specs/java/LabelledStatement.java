// rule: Labels and break
// source: javac 25, Flow.visitLabelled; JLS 16.2.5
// equation: after = after(body) ∩ before(each break to the label)
class LabelledStatement {
    int assignedBeforeBreak(boolean a) {
        int v;
        done: {
            v = 1;
            if (a) break done;
            v = 2;
        }
        return v;
    }

    int breakFirst(boolean a) {
        int v;
        done: {
            if (a) break done;
            v = 2;
        }
        return v; // error: var.might.not.have.been.initialized v
    }

    int twoLabels(boolean a) {
        int v;
        first: second: while (true) {
            while (a) break first;
            v = 1;
            break second;
        }
        return v; // error: var.might.not.have.been.initialized v
    }
}

// rule: The switch statement
// source: javac 25, Flow.handleSwitch (for JLS 16.2.9)
// equation: before(group) = after(selector); after = after(last group) ∩ before(each break), and ∩ after(selector) without a default
class SwitchStatement {
    enum Side { LEFT, RIGHT }

    int withDefault(int k) {
        int v;
        switch (k) {
            case 1: case 2: k++;
            default: v = 1; break;
            case 3: v = 3;
        }
        return v;
    }

    int everyConstant(Side side) {
        int v;
        switch (side) {
            case LEFT -> v = 1;
            case RIGHT -> v = 2;
        }
        return v; // error: var.might.not.have.been.initialized v
    }

    int labelNamedLikeLocal(Side side) {
        int LEFT;
        switch (side) {
            case LEFT: return 1;
            default: return 0;
        }
    }

    int declaredInEarlierGroup(int k) {
        switch (k) {
            case 1: int v = 1;
            default: return v; // error: var.might.not.have.been.initialized v
        }
    }

    int earlierGroupInDeadCode(int k) {
        if (false) {
            switch (k) {
                case 1: int v = 1;
                default: return v; // error: var.might.not.have.been.initialized v
            }
        }
        return 0;
    }

    int deadDeclarationInEarlierGroup(int k) {
        switch (k) {
            case 1:
                if (true) break;
                int v;
                return v; // error: var.might.not.have.been.initialized v
            default: v = 1;
        }
        return 0;
    }

    void constantFromEarlierGroup(int k) {
        switch (k) {
            case 0: final int one = 1; break;
            case one: break; // error: var.might.not.have.been.initialized one
        }
    }

    void finalFromEarlierGroup(int k) {
        while (k > 0) {
            switch (k) {
                case 1: final int v; v = 1; break;
                default: v = 2;
            }
        }
    }
}

// rule: Switch expressions and yield
// source: javac 25, Flow.handleSwitch and visitYield (for JLS 16.1.6)
// equation: after = ∩ after(each yielded value); as a condition, true = ∩ true(each yielded value), and likewise false
class SwitchExpression {
    int everyArm(int k) {
        int v;
        return switch (k) {
            case 1 -> v = 1;
            case 2 -> throw new Error();
            default -> {
                v = 2;
                yield 0;
            }
        } + v;
    }

    int earlyYield(int k) {
        int v;
        return switch (k) {
            default:
                for (int i = 0; i < k; i++) yield i;
                yield v = 1;
        } + v; // error: var.might.not.have.been.initialized v
    }

    int asCondition(int k, boolean a) {
        int v;
        return !switch (k) {
            case 1 -> a || (v = 1) > 0;
            default -> true;
        } ? v : 0;
    }

    int asArmOfCondition(int k, boolean a) {
        int v;
        return (a ? switch (k) { default -> a && (v = 1) > 0; } : false) ? v : 0;
    }
}

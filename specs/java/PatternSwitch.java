// rule: Enhanced switch statements
// source: javac 25, Flow.handleSwitch (for JLS 16.2.9)
// equation: with a pattern, a null label or a selector of a sealed type a switch is exhaustive; before(body) = true(guard)
// since: Java 21
class PatternSwitch {
    sealed interface Shape permits Circle, Kind { }
    record Circle(int radius, Object tag) implements Shape { }
    enum Kind implements Shape { DOT, LINE }
    sealed interface Mark permits Sign { }
    enum Sign implements Mark { PLUS, MINUS }

    int patterns(Shape shape) {
        int v;
        switch (shape) {
            case Circle(int radius, String tag) when radius > 0 -> v = radius;
            case Circle circle -> v = 0;
            case Kind kind -> v = 1;
        }
        return v;
    }

    int oneArmForgets(Shape shape) {
        int v;
        switch (shape) {
            case Circle circle: v = 0; break;
            case Kind kind: break;
        }
        return v; // error: var.might.not.have.been.initialized v
    }

    int nullLabel(Kind kind) {
        int v;
        switch (kind) {
            case null -> v = 0;
            case DOT, LINE -> v = 1;
        }
        return v;
    }

    int nullOrDefault(String text) {
        final int v;
        switch (text) {
            case "a" -> v = 0;
            case null, default -> v = 1;
        }
        return v;
    }

    int constantsOfSealedSelector(Mark mark) {
        int v;
        switch (mark) {
            case Sign.PLUS -> v = 0;
            case Sign.MINUS -> v = 1;
        }
        return v;
    }

    int constantsOfEnumSelector(Sign sign) {
        int v;
        switch (sign) {
            case Sign.PLUS -> v = 0;
            case Sign.MINUS -> v = 1;
        }
        return v; // error: var.might.not.have.been.initialized v
    }

    int readInGuard(Object o) {
        int v;
        return switch (o) {
            case String text when text.length() > v -> 1; // error: var.might.not.have.been.initialized v
            default -> 0;
        };
    }

    int guardNeverTrue(Object o, boolean a) {
        int v;
        return switch (o) {
            case String text when a && false -> v;
            default -> 0;
        };
    }
}

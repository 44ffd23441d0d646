// javac 25.0.3 wrongly accepts this program.
class BooleanYieldThroughFinally {
    static void m(boolean b, int n) {
        final int x;
        b = switch (n) {
            default -> {
                try {
                    if (b) yield true;
                } finally {
                    x = 1;
                }
                throw new Error();
            }
        };
        x = 2;
    }
}

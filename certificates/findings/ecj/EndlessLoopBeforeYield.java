// ecj 3.46.0 crashes on this program.
class EndlessLoopBeforeYield {
    static boolean t;
    static void m(boolean b, int n) {
        t = switch (n) {
            default -> {
                while (b || true) { }
                yield b;
            }
        };
    }
}

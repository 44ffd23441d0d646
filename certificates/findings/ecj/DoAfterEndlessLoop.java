// ecj 3.46.0 wrongly rejects this program.
class DoAfterEndlessLoop {
    static void m(boolean b) {
        int x;
        do {
            while (b || true) { }
        } while (x > 0);
    }
}

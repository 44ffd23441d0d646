// ecj 3.46.0 crashes on this program.
class LocalInDeadCatch {
    static void m() {
        int x;
        try {
            return;
        } catch (Error e) {
            x = 1;
            Object read = x;
        }
    }
}

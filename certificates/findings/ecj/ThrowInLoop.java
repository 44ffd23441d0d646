// ecj 3.46.0 wrongly accepts this program.
class ThrowInLoop {
    static void m(boolean b) {
        final int x;
        try {
            while (b) {
                x = 1;
                throw new Error();
            }
        } catch (Error e) {
            x = 2;
        }
    }
}

// ecj 3.46.0 wrongly accepts this program.
class ReturnThroughFinally {
    static void m(boolean b) {
        final int x;
        try {
            if (b) {
                x = 1;
                return;
            }
        } finally { }
        x = 2;
    }
}

// ecj 3.46.0 wrongly accepts this program.
class DeadStoreInTry {
    static void m() {
        final int x;
        if (false) {
            try {
                x = 1;
            } finally {
                x = 2;
            }
        }
    }
}

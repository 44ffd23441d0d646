// ecj 3.46.0 wrongly accepts this program.
class FinallyThatContinues {
    static void m(boolean b) {
        final int x;
        while (b) {
            try {
                x = 1;
            } finally {
                continue;
            }
        }
    }
}

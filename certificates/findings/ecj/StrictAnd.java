// ecj 3.46.0 wrongly accepts this program.
class StrictAnd {
    static void m(boolean b) {
        int x;
        if (b & false) {
            Object read = x;
        }
    }
}

// ecj 3.46.0 wrongly accepts this program.
class NullArm {
    static void m(boolean b) {
        int x;
        if (true ? b && (x = 1) > 0 : null) {
            Object read = x;
        }
    }
}

// ecj 3.46.0 wrongly accepts this program.
class BoxedConstant {
    static void m() {
        int x;
        if ((Boolean) true) x = 1;
        Object read = x;
    }
}

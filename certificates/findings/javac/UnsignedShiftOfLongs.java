// javac 25.0.3 wrongly rejects this program.
class UnsignedShiftOfLongs {
    static void m() {
        int x;
        if (2L >>> 1L == 1) x = 1;
        Object read = x;
    }
}

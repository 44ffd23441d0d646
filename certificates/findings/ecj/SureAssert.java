// ecj 3.46.0 wrongly accepts this program.
class SureAssert {
    static void m() {
        final int x;
        assert (x = 1) > 0 || true;
        x = 2;
    }
}

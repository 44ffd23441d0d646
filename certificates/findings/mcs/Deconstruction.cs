// mcs 6.8.0 wrongly accepts this program.
class Deconstruction {
    static void M(int n) {
        int x;
        (x, n) = (1, x);
    }
}

// mcs 6.8.0 wrongly accepts this program.
class ValueBeforeTarget {
    static void M(int[] a) {
        int x;
        a[x] = (x = 1);
    }
}

// Roslyn 5.9.0 wrongly accepts this program.
class PinnedArray {
    static void M() {
        int[] x;
        unsafe {
            fixed (int* p = x) { }
        }
    }
}

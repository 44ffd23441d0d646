// mcs 6.8.0 wrongly accepts this program.
class AddressOfElement {
    static void M() {
        int[] x;
        unsafe {
            fixed (int* p = &x[0]) { }
        }
    }
}

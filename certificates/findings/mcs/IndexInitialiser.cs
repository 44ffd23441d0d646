// mcs 6.8.0 wrongly rejects this program.
class IndexInitialiser {
    static void M() {
        int x;
        object o = new System.Collections.Generic.Dictionary<int, int> { [x = 1] = x };
    }
}

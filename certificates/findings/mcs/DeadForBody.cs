// mcs 6.8.0 wrongly rejects this program.
class DeadForBody {
    static void M() {
        int x;
        for (; false; ) {
            object read = x;
        }
    }
}

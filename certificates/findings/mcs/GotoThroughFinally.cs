// mcs 6.8.0 wrongly rejects this program.
class GotoThroughFinally {
    static void M() {
        int x;
        try {
            goto L;
        } finally {
            x = 1;
        }
        L: object read = x;
    }
}

// ecj 3.46.0 wrongly rejects this program.
class EndlessLoopInFinally {
    static void m(boolean b) {
        int x;
        try { }
        finally {
            while (b || true) { }
        }
        Object read = x;
    }
}

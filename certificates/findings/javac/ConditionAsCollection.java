// javac 25.0.3 crashes on this program.
class ConditionAsCollection {
    static void m(boolean b) {
        int x;
        for (Object i : (Iterable<?>) (Object) (b && false)) {
            x = 1;
        }
    }
}

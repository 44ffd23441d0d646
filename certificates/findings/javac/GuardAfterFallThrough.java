// javac 25.0.3 wrongly accepts this program.
class GuardAfterFallThrough {
    static void m(boolean b, Object o) {
        int x;
        switch (o) {
            case String _:
            case Integer _ when b && false:
                Object read = x;
            default:
        }
    }
}

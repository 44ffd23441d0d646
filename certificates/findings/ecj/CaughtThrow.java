// ecj 3.46.0 wrongly accepts this program.
class CaughtThrow {
    static void m(Object o) {
        final int x;
        try {
            x = 1;
            o.hashCode();
            throw new Error();
        } catch (Error e) {
        } catch (RuntimeException e) {
            x = 2;
        }
    }
}

// javac 25.0.3 wrongly accepts this program.
class CastOfCondition {
    static void m(boolean b) {
        int x;
        if ((boolean) (b && (x = 1) > 0)) {
            Object read = x;
        }
    }
}

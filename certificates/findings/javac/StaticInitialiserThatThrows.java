// javac 25.0.3 wrongly accepts this program.
class StaticInitialiserThatThrows {
    static void m() {
        int x;
        new Object() {
            static {
                if (true) throw new Error();
            }
        };
        Object read = x;
    }
}

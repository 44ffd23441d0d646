// javac 25.0.3 wrongly accepts this program.
class CaptureInDeadCode {
    static void m() {
        int x;
        new Object() {
            void n() {
                for (;; System.out.println(x)) break;
            }
        };
    }
}

// ecj 3.46.0 wrongly accepts this program.
class DeadCapture {
    static void m() {
        int x;
        Runnable f = () -> {
            if (true) return;
            Object read = x;
        };
    }
}

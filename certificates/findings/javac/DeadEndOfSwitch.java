// javac 25.0.3 wrongly rejects this program.
class DeadEndOfSwitch {
    static void m(int n) {
        final int x;
        x = switch (n) {
            case 1 -> n;
            default -> {
                do {
                    throw new Error();
                } while ((x = 1) > 0);
            }
        };
    }
}

// ecj 3.46.0 wrongly rejects this program.
class BooleanSwitchExpression {
    static void m(int n) {
        int x;
        if (switch (n) {
            case 1 -> false;
            default -> (x = 1) > 0;
        }) {
            Object read = x;
        }
    }
}

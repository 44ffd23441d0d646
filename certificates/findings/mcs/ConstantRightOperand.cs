// mcs 6.8.0 wrongly rejects this program.
class ConstantRightOperand {
    static void M(bool b) {
        int x;
        if (b || true) x = 1;
        object read = x;
    }
}

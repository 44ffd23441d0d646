// mcs 6.8.0 wrongly rejects this program.
class ThrowExpression {
    static void M(bool b) {
        int x;
        if (b ? (x = 1) > 0 : throw null) { }
        object read = x;
    }
}

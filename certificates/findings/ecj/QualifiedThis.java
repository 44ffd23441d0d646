// ecj 3.46.0 wrongly rejects this program.
// JDK-8193904 proposed that javac reject it too. The JLS counts only `x` and `this.x` as uses.
class QualifiedThis {
    final int x;
    QualifiedThis() {
        x = QualifiedThis.this.x;
    }
}

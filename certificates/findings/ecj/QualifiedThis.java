// ecj 3.46.0 wrongly rejects this program.
class QualifiedThis {
    final int x;
    QualifiedThis() {
        x = QualifiedThis.this.x;
    }
}

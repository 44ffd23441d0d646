// ecj 3.46.0 wrongly accepts this program.
class ConstantThroughObject {
    static final boolean YES = true;
    void m() {
        int x;
        if (this.YES) x = 1;
        Object read = x;
    }
}

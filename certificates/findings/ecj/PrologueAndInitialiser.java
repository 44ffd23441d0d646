// ecj 3.46.0 wrongly rejects this program.
class PrologueAndInitialiser {
    final int x;
    int copy = this.x;
    PrologueAndInitialiser(int n) {
        x = 1;
        super();
    }
    PrologueAndInitialiser() {
        this(1);
    }
}

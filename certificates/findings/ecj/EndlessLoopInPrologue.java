// ecj 3.46.0 wrongly rejects this program.
class EndlessLoopInPrologue {
    final int x;
    EndlessLoopInPrologue(boolean b) {
        while (b || true) { }
        super();
        x = 1;
    }
}

// ecj 3.46.0 wrongly rejects this program.
class DeadLocal {
    static void m() {
        if (false) {
            int x;
            if (true) throw new Error();
            Object read = x;
        }
    }
}

// ecj 3.46.0 wrongly rejects this program.
class DeadContinue {
    static void m(boolean b) {
        int x;
        if (false) {
            do {
                continue;
            } while (b);
            x = 1;
        }
    }
}

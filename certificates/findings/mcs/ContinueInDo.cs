// mcs 6.8.0 wrongly accepts this program.
class ContinueInDo {
    static void M(bool b) {
        int x;
        do {
            if (b) continue;
            x = 1;
        } while (x > 0);
    }
}

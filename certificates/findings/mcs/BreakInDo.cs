// mcs 6.8.0 wrongly accepts this program.
class BreakInDo {
    static void M(bool b) {
        int x;
        do {
            if (b) break;
            x = 1;
        } while (b);
        object read = x;
    }
}

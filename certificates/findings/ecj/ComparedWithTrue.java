// ecj 3.46.0 wrongly accepts this program.
class ComparedWithTrue {
    static void m(boolean b) {
        int x;
        if ((b && (x = 1) > 0) == true) {
            Object read = x;
        }
    }
}

// javac 25.0.3 wrongly accepts this program.
class ConstantArm {
    static void m(boolean b, int n) {
        switch (n) {
            case 0:
                final boolean t = true;
            default:
                b = b ? t : t;
        }
    }
}

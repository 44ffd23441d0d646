// ecj 3.46.0 wrongly accepts this program.
class StoreInReceiver {
    static void m(boolean b) {
        final int x;
        Runnable f = ((Object) (b ? (x = 1) > 0 : b))::hashCode;
        x = 2;
    }
}

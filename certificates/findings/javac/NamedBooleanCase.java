// javac 25.0.3 crashes on this program. It needs --enable-preview --release 25.
class NamedBooleanCase {
    static final boolean YES = true;

    static void m(boolean b) {
        int x;
        switch (b) {
            case YES -> x = 1;
            case false -> x = 2;
        }
        Object read = x;
    }
}

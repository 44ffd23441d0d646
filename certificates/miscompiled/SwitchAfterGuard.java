// javac 25 crashes on this program, when it writes the code. It should compile.
class SwitchAfterGuard {
    static void m(boolean b, Object o) {
        switch (o) {
            case String _:
            case Integer _ when b:
                switch (o) {
                    default:
                }
            default:
        }
    }
}

// ecj 3.46.0 wrongly rejects this program.
class DeadArmInDoTest {
    static void m(boolean b) {
        do {
            return;
        } while (true ? b : b);
    }
}

// mcs 6.8.0 wrongly rejects this program.
class DeadArm {
    static void M(bool b) {
        int x;
        while (true ? b : x > 0) { }
    }
}

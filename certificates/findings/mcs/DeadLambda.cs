// mcs 6.8.0 wrongly accepts this program.
class DeadLambda {
    static void M() {
        return;
        System.Action f = () => {
            int x;
            object read = x;
        };
    }
}

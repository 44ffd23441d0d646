// Roslyn 5.9.0 wrongly rejects this program.
class DeadCodeAfterLambda {
    static void M() {
        return;
        System.Action f = () => { };
        {
            int x;
            object read = x;
        }
    }
}

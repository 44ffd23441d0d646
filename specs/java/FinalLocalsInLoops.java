// rule: Definite unassignment in loops
// source: javac 25, Flow.visitWhileLoop and the other loops
// equation: unassigned before a round = unassigned before the loop ∩ unassigned at the end of a round
class FinalLocalsInLoops {
    void thenBreak(boolean a) {
        final int v;
        while (a) {
            v = 1;
            break;
        }
    }

    void secondRound(boolean a) {
        final int v;
        while (a) v = 1; // error: var.might.be.assigned.in.loop v
    }

    void newEachRound(boolean a) {
        while (a) {
            final int v;
            v = 1;
        }
    }

    void noSecondRound() {
        final int v;
        do v = 1; while (false);
    }

    void secondRoundOfOuterLoop(boolean a) {
        final int v;
        while (a) {
            while (a) {
                v = 1; // error: var.might.already.be.assigned v
                break;
            }
        }
    }

    void deadStoreThenExit(boolean a) {
        final int v;
        while (a) {
            if (false) v = 1;
        }
        v = 2;
    }

    void afterAnEarlierLoop(int[] numbers, boolean a) {
        final int v;
        for (int number : numbers) v = 1; // error: var.might.be.assigned.in.loop v
        while (a) v = 2; // error: var.might.already.be.assigned v
    }
}

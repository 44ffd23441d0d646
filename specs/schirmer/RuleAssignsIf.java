// rule: assigns-if
// source: Schirmer, section 2
// equation: assigns-if b e is what is assigned if e evaluates to b, and UNIV if it cannot
class RuleAssignsIf {
    int whenFalse(boolean a) {
        int k;
        if (!(a && (k = 1) > 0)) return 0;
        return k;
    }

    int eitherOperand(boolean a) {
        int k;
        if (a || (k = 1) > 0) return k; // error: var.might.not.have.been.initialized k
        return k;
    }

    int literalsOverConnectives() {
        int k;
        if (true && !false) k = 1;
        return k;
    }

    int onlyBooleanLiterals() { // reference differs: javac folds every constant expression
        int k;
        if (1 < 2) k = 1;
        return k; // error: var.might.not.have.been.initialized k
    }
}

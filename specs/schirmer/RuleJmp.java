// rule: JMP
// source: Schirmer, section 2
// equation: nrm A = UNIV; brk A = λk. if k = l then B else UNIV for break l, and λk. UNIV for continue and return
class RuleJmp {
    int afterReturn(boolean a) {
        int k;
        if (a) k = 1; else return 0;
        return k;
    }

    int continueIsNoBreak(boolean a) {
        int k;
        l: while (true) {
            if (a) continue l;
            k = 1;
            break l;
        }
        return k;
    }

    int breakCarriesB() {
        int k;
        l: break l;
        return k; // error: var.might.not.have.been.initialized k
    }

    void declaredInDeadCode() { // reference differs: javac does not count k among the variables of UNIV
        if (true) return;
        int k;
        k++;
    }
}

// rule: COMP
// source: Schirmer, section 2
// equation: nrm A = nrm C2, brk A = brk C1 ⇒∩ brk C2, where c2 starts from nrm C1
class RuleComp {
    int bothBreaksAssign(boolean a) {
        int k;
        l: {
            k = 1;
            if (a) break l;
            break l;
        }
        return k;
    }

    int firstBreakDoesNot(boolean a) {
        int k;
        l: {
            if (a) break l;
            k = 1;
            break l;
        }
        return k; // error: var.might.not.have.been.initialized k
    }
}

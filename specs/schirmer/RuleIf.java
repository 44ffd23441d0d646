// rule: IF
// source: Schirmer, section 2
// equation: nrm A = nrm C1 ∩ nrm C2, brk A = brk C1 ⇒∩ brk C2, from B ∪ assigns-if True e and B ∪ assigns-if False e
class RuleIf {
    int bothBranches(boolean a) {
        int k;
        if (a) k = 1; else k = 2;
        return k;
    }

    int oneBranch(boolean a) {
        int k;
        if (a) k = 1;
        return k; // error: var.might.not.have.been.initialized k
    }
}

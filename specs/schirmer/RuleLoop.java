// rule: LOOP
// source: Schirmer, section 2
// equation: nrm A = nrm C ∩ (B ∪ assigns-if False e), brk A = brk C, from B ∪ assigns-if True e
class RuleLoop {
    int assignedByTest(int n) {
        int k;
        while ((k = n--) > 0) n -= k;
        return k;
    }

    int assignedByBody(boolean a) {
        int k;
        while (a) k = 1;
        return k; // error: var.might.not.have.been.initialized k
    }
}

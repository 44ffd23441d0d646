// rule: FIN
// source: Schirmer, section 2
// equation: nrm A = nrm C1 ∪ nrm C2, brk A = (brk C1 ⇒∪ nrm C2) ⇒∩ brk C2, both from B
class RuleFin {
    int unionOfBoth() {
        int j, k;
        try { j = 1; } finally { k = 2; }
        return j + k;
    }

    int finallyStartsFromB() {
        int k;
        try {
            k = 1;
        } finally {
            k++; // error: var.might.not.have.been.initialized k
        }
        return k;
    }

    int breakGainsFinally() {
        int k;
        l: try { break l; } finally { k = 1; }
        return k;
    }

    int breakOutOfFinally() {
        int k;
        l: try { k = 1; } finally { break l; }
        return k; // error: var.might.not.have.been.initialized k
    }
}

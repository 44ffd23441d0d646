// rule: LAB
// source: Schirmer, section 2
// equation: nrm A = nrm C ∩ (brk C) l, brk A = rmlab l (brk C)
class RuleLab {
    int otherLabelPasses(boolean a) {
        int k;
        outer: {
            inner: {
                if (a) break outer;
                k = 1;
                break inner;
            }
            return k;
        }
        return k; // error: var.might.not.have.been.initialized k
    }

    int bothWaysOut(boolean a) {
        int k;
        l: {
            if (a) {
                k = 1;
                break l;
            }
            k = 2;
        }
        return k;
    }
}

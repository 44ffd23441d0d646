// rule: The first example
// source: Schirmer, section 2
// equation: assigns-if True (v > 0 && (k = read()) >= 0) = {k}, and assigns-if False of it = {}
class PaperConditionalAnd {
    void example(int v) throws java.io.IOException {
        int k;
        if (v > 0 && (k = System.in.read()) >= 0)
            System.out.println(k);
        else
            System.out.println(k); // error: var.might.not.have.been.initialized k
    }
}

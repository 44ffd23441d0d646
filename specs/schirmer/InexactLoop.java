// rule: LOOP is safe but not exact
// source: Schirmer, section 3, whose theorem claims an inclusion only
// equation: nrm C = {} takes x out of assigns-if False e = {x}, though every path assigns it
class InexactLoop {
    void example(boolean b) { // reference differs: javac does not intersect with the body's set
        int x;
        while (b || (x = 1) > 0) { }
        System.out.println(x); // error: var.might.not.have.been.initialized x
    }
}

// rule: The language of the paper
// source: Schirmer, section 2
// equation: none: a construct without a rule has no verdict
class OutsideThePaper {
    int exceptions(String text) {
        int k;
        try {
            k = Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new Error(e);
        }
        return k;
    }

    void forStatement() { // unknown: do not cover a for statement
        for (int i = 0; i < 2; i++) { }
    }

    void switchStatement(int n) { // unknown: do not cover a switch statement
        switch (n) { default: }
    }
}

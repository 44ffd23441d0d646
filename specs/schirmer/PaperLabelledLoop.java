// rule: The table of LAB, JMP and LOOP
// source: Schirmer, section 2
// equation: nrm of the labelled statement = nrm C ∩ (brk C) l = UNIV ∩ {j}
class PaperLabelledLoop {
    void example() {
        int j;
        l: { while (true) {
            j = 5;
            break l;
        } }
        System.out.println(j);
    }
}

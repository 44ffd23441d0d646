// rule: The example of a constant condition
// source: Schirmer, section 2
// equation: assigns-if False true = UNIV, so nrm A = {k} ∩ UNIV
class PaperConstantIf {
    void example() {
        int k;
        if (true) { k = 5; } else { }
        System.out.println(k);
    }
}

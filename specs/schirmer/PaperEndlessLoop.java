// rule: The example of a loop that only a break leaves
// source: Schirmer, section 2
// equation: nrm of the loop = UNIV ∩ the set of its break
class PaperEndlessLoop {
    void example(int n) {
        int k;
        while (true) {
            k = n;
            if (k >= 5) break;
        }
        System.out.println(k);
    }
}

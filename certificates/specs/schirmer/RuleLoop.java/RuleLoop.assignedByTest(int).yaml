format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleLoop.java", sha256: "017a89716ee511649711575eb2b02447c6878358586b4f25b4157969125be7d1", span: [5, 5, 9, 6]}
method: "RuleLoop.assignedByTest(int)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: k, why: "7:17 store"}
- {from: 2, to: 3, why: "7:16 true"}
- {from: 2, to: 4, why: "7:16 false"}
- {from: 3, to: 1, why: "7:9 repeat"}
- {from: 4, to: 5}
- {from: 5, to: 6, why: "8:9 jump"}
reads:
- {point: 3, needs: k, at: "7:36"}
- {point: 5, needs: k, at: "8:16"}
assigned:
  0: ""
  1: ""
  2: k
  3: k
  4: k
  5: k
  6: k
unclaimed: {}
tree: |-
  ; RuleLoop.assignedByTest(int)
  (routine
   (declare k)
   (while - - (assign k) (read k @7:36))
   (read k @8:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}

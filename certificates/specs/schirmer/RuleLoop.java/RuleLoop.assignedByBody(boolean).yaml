format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleLoop.java", sha256: "017a89716ee511649711575eb2b02447c6878358586b4f25b4157969125be7d1", span: [11, 5, 15, 6]}
method: "RuleLoop.assignedByBody(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "13:16 true"}
- {from: 1, to: 3, why: "13:16 false"}
- {from: 2, to: 4, assigns: k, why: "13:19 store"}
- {from: 4, to: 1, why: "13:9 repeat"}
- {from: 3, to: 5}
- {from: 5, to: 6, why: "14:9 jump"}
reads:
- {point: 5, needs: k, at: "14:16", witness: {variable: k, path: [0, 1, 3, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: k
  5: ""
  6: ""
unclaimed: {}
tree: |-
  ; RuleLoop.assignedByBody(boolean)
  (routine (declare k) (while - - ? (assign k)) (read k @14:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}

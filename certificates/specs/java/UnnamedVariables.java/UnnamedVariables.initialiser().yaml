format: 3
producer: daverify 0.3.0
source: {path: "specs/java/UnnamedVariables.java", sha256: "7e958ee98076c9c605d6380364566691a9b55a3112549363fffd33aa225f4ebd", span: [8, 5, 12, 6]}
method: "UnnamedVariables.initialiser()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: "v w _ _#2"
edges:
- {from: 0, to: 1, assigns: v, why: "10:17 store"}
- {from: 1, to: 2, assigns: _, why: "10:13 store"}
- {from: 2, to: 3, assigns: "_#2", why: "10:24 store"}
- {from: 3, to: 4, why: "11:9 jump"}
reads:
- {point: 2, needs: w, at: "10:28", witness: {variable: w, path: [0, 1, 2]}}
- {point: 3, needs: v, at: "11:16"}
assigned:
  0: ""
  1: v
  2: v _
  3: "v _ _#2"
  4: "v _ _#2"
tree: |-
  ; UnnamedVariables.initialiser()
  (routine
   (declare v)
   (declare w)
   (declare _)
   (assign v)
   (assign _)
   (declare _#2)
   (read w @10:28)
   (assign _#2)
   (read v @11:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 3
producer: daverify 0.3.0
source: {path: "specs/java/UnnamedVariables.java", sha256: "7e958ee98076c9c605d6380364566691a9b55a3112549363fffd33aa225f4ebd", span: [24, 5, 30, 6]}
method: "UnnamedVariables.everywhereElse(int[])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: "v _ _#2 zero"
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "26:22 item"}
- {from: 1, to: 3, why: "26:22 done"}
- {from: 2, to: 4, assigns: _, why: "26:18 store"}
- {from: 4, to: 5, assigns: v, why: "26:27 store"}
- {from: 5, to: 1, why: "26:9 repeat"}
- {from: 3, to: 6, assigns: "_#2", why: "27:28 store"}
- {from: 6, to: 7, assigns: v, why: "27:40 store"}
- {from: 3, to: 8, why: "27:49 catch"}
- {from: 7, to: 9}
- {from: 8, to: 9}
- {from: 9, to: 10, assigns: zero, why: "28:46 store"}
- {from: 10, to: 11, why: "29:9 jump"}
reads:
- {point: 10, needs: v, at: "29:16", witness: {variable: v, path: [0, 1, 3, 8, 9, 10]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: _
  5: v _
  6: "_#2"
  7: "v _#2"
  8: ""
  9: ""
  10: zero
  11: zero
tree: |-
  ; UnnamedVariables.everywhereElse(int[])
  (routine
   (declare v)
   (while - - ? (do (let _) (assign v)))
   (try (do (let _#2) (assign v)) (catch true))
   (let zero)
   (read v @29:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}

format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: babd40230aab6ca93fe99ba7f17301d459edb3156a8baa5ae40b56a8da2b4527, span: [24, 5, 30, 6]}
method: "JavacFaults.deadStoreAtEndOfSwitch(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "25:19 declare"}
- {from: 1, to: 2, why: "27:13 case"}
- {from: 1, to: 3, why: "28:13 case"}
- {from: 3, to: 4}
- {from: 0, to: 5, grants: v, resets: v, why: "28:60 unreached"}
- {from: 5, to: 6, assigns: v, why: "28:60 store"}
- {from: 6, to: 7, why: "28:59 true"}
- {from: 6, to: 8, why: "28:59 false"}
- {from: 7, to: 4, why: "28:26 repeat"}
- {from: 2, to: 9, assigns: v, why: "26:9 store"}
reads: []
stores:
- {point: 5, needs: v, at: "28:60"}
- {point: 2, needs: v, at: "26:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
  7: v
  8: v
  9: v
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: ""
  5: v
  6: ""
  7: ""
  8: ""
  9: ""
tree: |-
  ; JavacFaults.deadStoreAtEndOfSwitch(int)
  (routine
   (finals v)
   (declare v)
   (yielding 1
    (exhaustive-switch -
     (section (case) (yield 1))
     (section (case) (do-while - - (assign v @28:60) (throw)))))
   (assign v @26:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}

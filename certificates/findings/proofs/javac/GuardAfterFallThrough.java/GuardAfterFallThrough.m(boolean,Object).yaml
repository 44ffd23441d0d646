format: 3
producer: daverify 0.3.0
source: {path: "javac/GuardAfterFallThrough.java", sha256: da0c52743fc80dacd15060b27f9523eecef7bea8b30f707eb4a06cd6726c9b6a, span: [3, 5, 11, 6]}
method: "GuardAfterFallThrough.m(boolean, Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x read
edges:
- {from: 0, to: 1, why: "6:13 case"}
- {from: 0, to: 2, why: "7:13 case"}
- {from: 2, to: 3, why: "7:33 true"}
- {from: 2, to: 4, why: "7:33 false"}
- {from: 4, to: 5}
- {from: 3, to: 5}
- {from: 1, to: 6, assigns: read, why: "8:24 store"}
- {from: 0, to: 7, why: "9:13 case"}
- {from: 6, to: 8}
- {from: 7, to: 8}
reads:
- {point: 1, needs: x, at: "8:31", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: read
  7: ""
  8: ""
tree: |-
  ; GuardAfterFallThrough.m(boolean, Object)
  (routine
   (declare x)
   (exhaustive-switch -
    (section
     (case)
     (case (and ? false))
     (declare read)
     (read x @8:31)
     (assign read))
    (section (case))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

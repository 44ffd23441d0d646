format: 3
producer: daverify 0.3.0
source: {path: A.cs, sha256: "44cc8b591e05cb94958901cdf58ff0100c2a56a089eaf892bc6630f769a8d760", span: [1, 11, 1, 77]}
method: "A.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "1:34 unreached"}
- {from: 1, to: 3, why: "1:49 true"}
- {from: 1, to: 4, why: "1:49 false"}
- {from: 3, to: 5, assigns: x, why: "1:52 store"}
- {from: 5, to: 6}
- {from: 4, to: 6}
- {from: 6, to: 2}
- {from: 0, to: 1, why: "1:61 enter"}
- {from: 0, to: 7, through: [1, 2], why: "1:61 call"}
- {from: 7, to: 8, why: "1:66 jump"}
reads:
- {point: 7, needs: x, at: "1:73", witness: {variable: x, path: [0, 7], detours: [[1, 4, 6, 2]]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: ""
  7: ""
  8: ""
tree: |-
  ; A.M(bool)
  (routine
   (declare x)
   (function 1 (if ? (assign x)))
   (call 1)
   (read x @1:73)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

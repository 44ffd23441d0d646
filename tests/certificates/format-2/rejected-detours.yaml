format: 2
producer: daverify 0.2.0
source: {path: A.cs, sha256: "3fa43eb8bcd09749aff5a72491c8b74a65927b38a1a56e78ff6a119fc7a52b1b", span: [1, 11, 1, 91]}
method: "A.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x y
edges:
- {from: 0, to: 1, why: "1:34 enter"}
- {from: 0, to: 3, through: [1, 2], own: "y", why: "1:34 call"}
- {from: 0, to: 1, grants: x, why: "1:49 unreached"}
- {from: 1, to: 4, assigns: "y", why: "1:67 store"}
- {from: 4, to: 5, why: "1:78 true"}
- {from: 4, to: 6, why: "1:78 false"}
- {from: 5, to: 7, assigns: x, why: "1:81 store"}
- {from: 7, to: 8}
- {from: 6, to: 8}
- {from: 8, to: 2}
- {from: 3, to: 9, why: "1:39 jump"}
reads:
- {point: 3, needs: x, at: "1:46", witness: {variable: x, path: [0, 3], detours: [[1, 4, 6, 8, 2]]}}
- {point: 5, needs: "y", at: "1:85"}
assigned:
  0: ""
  1: ""
  2: "y"
  3: ""
  4: "y"
  5: "y"
  6: "y"
  7: x y
  8: "y"
  9: ""
tree: |-
  ; A.M(bool)
  (routine
   (declare x)
   (call 1)
   (read x @1:46)
   (return)
   (function 1 (own y) (let y) (if ? (do (read y @1:85) (assign x)))))
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 3
producer: daverify 0.3.0
source: {path: A.cs, sha256: "82afd594f63b052166e3c874f5beeeca4595ba6d56b54179fceb4474b51c2c80", span: [1, 11, 1, 106]}
method: "A.M(bool, out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x a c d e f
edges:
- {from: 0, to: 1, assigns: a, why: "1:43 store"}
- {from: 1, to: 2, assigns: c, why: "1:50 store"}
- {from: 2, to: 3, assigns: d, why: "1:57 store"}
- {from: 3, to: 4, assigns: e, why: "1:64 store"}
- {from: 4, to: 5, assigns: f, why: "1:71 store"}
- {from: 5, to: 6, assigns: x, why: "1:78 store"}
- {from: 6, to: 7, why: "1:89 true"}
- {from: 6, to: 8, why: "1:89 false"}
- {from: 8, to: 9, assigns: x, why: "1:100 store"}
- {from: 9, to: 10}
- {from: 7, to: 10, why: "1:92 jump"}
reads:
- {point: 5, needs: f, at: "1:82"}
- {point: 8, needs: x, at: "1:100"}
- {point: 9, needs: x, at: "1:16"}
- {point: 7, needs: x, at: "1:92"}
assigned:
  0: ""
  1: a
  2: a c
  3: a c d
  4: a c d e
  5: "@4 + f"
  6: "@5 + x"
  7: "@6"
  8: "@6"
  9: "@8"
  10: "@9"
tree: |-
  ; A.M(bool, out int)
  (routine
   (out x)
   (declare x)
   (let a)
   (let c)
   (let d)
   (let e)
   (let f)
   (read f @1:82)
   (assign x)
   (if ? (return (read x @1:92)))
   (read x @1:100)
   (assign x)
   (exit (read x @1:16)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

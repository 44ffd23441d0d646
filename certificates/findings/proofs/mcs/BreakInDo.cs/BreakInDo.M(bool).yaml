format: 3
producer: daverify 0.3.0
source: {path: "mcs/BreakInDo.cs", sha256: aa46ac4e35eab379e7a676d37fd68bc288ad9c0d441a27fe4de7e7369b2ca452, span: [3, 5, 10, 6]}
method: "BreakInDo.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x read
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "6:17 true"}
- {from: 1, to: 3, why: "6:17 false"}
- {from: 3, to: 4, assigns: x, why: "7:13 store"}
- {from: 4, to: 5, why: "8:18 true"}
- {from: 4, to: 6, why: "8:18 false"}
- {from: 5, to: 1, why: "5:9 repeat"}
- {from: 6, to: 7}
- {from: 2, to: 7, why: "6:20 jump"}
- {from: 7, to: 8, assigns: read, why: "9:16 store"}
reads:
- {point: 7, needs: x, at: "9:23", witness: {variable: x, path: [0, 1, 2, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: x
  6: x
  7: ""
  8: read
tree: |-
  ; BreakInDo.M(bool)
  (routine
   (declare x)
   (do-while 1 - ? (do (if ? (break 1)) (assign x)))
   (declare read)
   (read x @9:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}

format: 3
producer: daverify 0.3.0
source: {path: "mcs/ConstantRightOperand.cs", sha256: "78ff5f5ab9af8cea41f509cea4f24347d8d168c6d7f366361d42e9e16ff26c20", span: [3, 5, 7, 6]}
method: "ConstantRightOperand.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "5:13 true"}
- {from: 0, to: 2, why: "5:13 false"}
- {from: 1, to: 3}
- {from: 2, to: 3}
- {from: 3, to: 4, assigns: x, why: "5:24 store"}
- {from: 4, to: 5, assigns: read, why: "6:16 store"}
reads:
- {point: 4, needs: x, at: "6:23"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: x read
tree: |-
  ; ConstantRightOperand.M(bool)
  (routine
   (declare x)
   (if (or ? true) (assign x))
   (declare read)
   (read x @6:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

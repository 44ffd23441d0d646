format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/declaration.cs", sha256: "1bda67ea23bc32d32bc0ec97c1e1bc41b6306f8967ef5d922f9a455969db4585", span: [22, 5, 27, 6]}
method: "CSharp.Declaration.Rule.JumpedOver(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "24:13 true"}
- {from: 0, to: 2, why: "24:13 false"}
- {from: 2, to: 3, assigns: x, why: "25:13 store"}
- {from: 3, to: 4}
- {from: 1, to: 4, why: "24:19 jump"}
reads:
- {point: 4, needs: x, at: "26:18", witness: {variable: x, path: [0, 1, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.Declaration.Rule.JumpedOver(bool)
  (routine (declare x) (if ? (goto 1)) (assign x) (label 1) (read x @26:18))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

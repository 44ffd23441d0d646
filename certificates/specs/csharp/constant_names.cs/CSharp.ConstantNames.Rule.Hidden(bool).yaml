format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/constant_names.cs", sha256: "7779533936194115f2660581b9671164a4db456ebffa4a98d35a6e5601dc9ed1", span: [20, 5, 25, 6]}
method: "CSharp.ConstantNames.Rule.Hidden(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "23:13 true"}
- {from: 0, to: 2, why: "23:13 false"}
- {from: 1, to: 3, assigns: x, why: "23:17 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: x, at: "24:13", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.ConstantNames.Rule.Hidden(bool)
  (routine (declare x) (if ? (assign x)) (read x @24:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

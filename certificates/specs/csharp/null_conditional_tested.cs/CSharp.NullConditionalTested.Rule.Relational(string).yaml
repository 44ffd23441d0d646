format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional_tested.cs", sha256: "4efc1699ae88af14570090543f84b3891e89eec10f155dbef96cebff36c7fe2c", span: [41, 5, 45, 6]}
method: "CSharp.NullConditionalTested.Rule.Relational(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "44:13 true"}
- {from: 0, to: 2, why: "44:13 false"}
- {from: 1, to: 3, assigns: x, why: "44:29 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "44:13 true"}
- {from: 4, to: 6, why: "44:13 false"}
- {from: 5, to: 7}
- {from: 6, to: 7}
reads:
- {point: 5, needs: x, at: "44:45", witness: {variable: x, path: [0, 2, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
  5: ""
  6: ""
  7: ""
tree: |-
  ; CSharp.NullConditionalTested.Rule.Relational(string)
  (routine (declare x) (if (if ? (assign x)) (read x @44:45)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

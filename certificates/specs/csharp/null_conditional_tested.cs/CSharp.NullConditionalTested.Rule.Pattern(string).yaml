format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional_tested.cs", sha256: "4efc1699ae88af14570090543f84b3891e89eec10f155dbef96cebff36c7fe2c", span: [17, 5, 21, 6]}
method: "CSharp.NullConditionalTested.Rule.Pattern(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "20:13 true"}
- {from: 0, to: 2, why: "20:13 false"}
- {from: 1, to: 3, assigns: x, why: "20:26 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 3, needs: x, at: "20:55"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.NullConditionalTested.Rule.Pattern(string)
  (routine (declare x) (if (and ? (then (assign x) true)) (read x @20:55)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

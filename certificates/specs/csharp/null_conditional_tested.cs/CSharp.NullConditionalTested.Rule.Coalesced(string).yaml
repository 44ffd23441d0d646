format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional_tested.cs", sha256: "4efc1699ae88af14570090543f84b3891e89eec10f155dbef96cebff36c7fe2c", span: [23, 5, 27, 6]}
method: "CSharp.NullConditionalTested.Rule.Coalesced(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "26:13 true"}
- {from: 0, to: 2, why: "26:13 false"}
- {from: 1, to: 3, assigns: x, why: "26:23 store"}
- {from: 3, to: 4, why: "26:13 true"}
- {from: 3, to: 5, why: "26:13 false"}
- {from: 5, to: 6}
- {from: 2, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 4, needs: x, at: "26:44"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
tree: |-
  ; CSharp.NullConditionalTested.Rule.Coalesced(string)
  (routine
   (declare x)
   (if (conditional (and ? (then (assign x) true)) ? false) (read x @26:44)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

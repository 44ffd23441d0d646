format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional_assignment.cs", sha256: "29252ca279e0ca1fd79ffbdec1cba142350cab2bd9134cb45d5c06bd36b5da08", span: [13, 5, 17, 6]}
method: "CSharp.NullConditionalAssignment.Rule.Tested(Cell)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "16:14 true"}
- {from: 0, to: 2, why: "16:14 false"}
- {from: 1, to: 3, assigns: x, why: "16:28 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 3, needs: x, at: "16:48"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.NullConditionalAssignment.Rule.Tested(Cell)
  (routine (declare x) (if (and ? (then (assign x) true)) (read x @16:48)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

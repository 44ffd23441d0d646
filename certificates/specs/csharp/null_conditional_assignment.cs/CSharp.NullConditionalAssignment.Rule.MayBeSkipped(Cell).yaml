format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional_assignment.cs", sha256: "29252ca279e0ca1fd79ffbdec1cba142350cab2bd9134cb45d5c06bd36b5da08", span: [19, 5, 24, 6]}
method: "CSharp.NullConditionalAssignment.Rule.MayBeSkipped(Cell)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "22:9 true"}
- {from: 0, to: 2, why: "22:9 false"}
- {from: 1, to: 3, assigns: x, why: "22:23 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: x, at: "23:13", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.NullConditionalAssignment.Rule.MayBeSkipped(Cell)
  (routine (declare x) (if ? (assign x)) (read x @23:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 3
producer: daverify 0.3.0
source: {path: "mcs/DeadForBody.cs", sha256: "6989672fb530733f5ae00f184a88d4f648f879320500f10f06f06f343d8aba86", span: [3, 5, 8, 6]}
method: "DeadForBody.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1}
reads:
- {point: 2, needs: x, at: "6:27"}
assigned:
  0: ""
  1: ""
  2: "*"
tree: |-
  ; DeadForBody.M()
  (routine
   (declare x)
   (while - - false (do (declare read) (read x @6:27) (assign read))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

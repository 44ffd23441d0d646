format: 3
producer: daverify 0.3.0
source: {path: "javac/CaptureInDeadCode.java", sha256: "732be2d897d23b23f17e6bfa8d659879882116f5e76cccc2c11ee8477d9f4c5e", span: [3, 5, 10, 6]}
method: "CaptureInDeadCode.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "5:22 lambda"}
reads:
- {point: 1, needs: x, at: "7:44", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; CaptureInDeadCode.m()
  (routine (declare x) (lambda (read x @7:44)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

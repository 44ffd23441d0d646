format: 3
producer: daverify 0.3.0
source: {path: "ecj/DeadCapture.java", sha256: a243191af05ca56e8284591890d33e127186ebda149f4e6b688b5ad1d675475d, span: [3, 5, 9, 6]}
method: "DeadCapture.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x f read
edges:
- {from: 0, to: 1, why: "5:22 lambda"}
- {from: 0, to: 2, grants: x f, why: "7:20 unreached"}
- {from: 2, to: 3, assigns: read, why: "7:20 store"}
- {from: 3, to: 4}
- {from: 1, to: 4, why: "6:23 jump"}
- {from: 0, to: 5, assigns: f, why: "5:18 store"}
reads:
- {point: 1, needs: x, at: "7:27", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: x f
  3: x f read
  4: ""
  5: f
tree: |-
  ; DeadCapture.m()
  (routine
   (declare x)
   (declare f)
   (lambda (read x @7:27) (if true (return)) (let read))
   (assign f))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

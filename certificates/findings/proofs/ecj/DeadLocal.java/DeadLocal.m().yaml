format: 3
producer: daverify 0.3.0
source: {path: "ecj/DeadLocal.java", sha256: "503660a0fced6c1afcf47da1431d5fc2f3708770d3ca11150f2a8a7e91fbd0be", span: [3, 5, 9, 6]}
method: "DeadLocal.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "5:17 unreached"}
- {from: 0, to: 2, grants: x, why: "7:20 unreached"}
- {from: 2, to: 3, assigns: read, why: "7:20 store"}
- {from: 3, to: 4}
- {from: 0, to: 4}
reads:
- {point: 2, needs: x, at: "7:27"}
assigned:
  0: ""
  1: ""
  2: x
  3: x read
  4: ""
tree: |-
  ; DeadLocal.m()
  (routine
   (if
    false
    (do
     (declare x)
     (if true (throw))
     (declare read)
     (read x @7:27)
     (assign read))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 3
producer: daverify 0.3.0
source: {path: "javac/ConstantArm.java", sha256: "551fdc112dd5461f416b5067a622ee1c9f66ca7fd046ed3d500014f4d49c2dfd", span: [3, 5, 10, 6]}
method: "ConstantArm.m(boolean, int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: t
edges:
- {from: 0, to: 1, why: "5:13 case"}
- {from: 1, to: 2, assigns: t, why: "6:31 store"}
- {from: 0, to: 3, why: "7:13 case"}
- {from: 2, to: 4}
- {from: 3, to: 4}
- {from: 4, to: 5, why: "8:21 true"}
- {from: 4, to: 6, why: "8:21 false"}
- {from: 5, to: 7}
- {from: 6, to: 7}
reads:
- {point: 5, needs: t, at: "8:25", witness: {variable: t, path: [0, 3, 4, 5]}}
- {point: 6, needs: t, at: "8:29", witness: {variable: t, path: [0, 3, 4, 6]}}
assigned:
  0: ""
  1: ""
  2: t
  3: ""
  4: ""
  5: ""
  6: ""
  7: ""
tree: |-
  ; ConstantArm.m(boolean, int)
  (routine
   (declare t)
   (exhaustive-switch -
    (section (case) (let t))
    (section (case) (if ? (read t @8:25) (read t @8:29)))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

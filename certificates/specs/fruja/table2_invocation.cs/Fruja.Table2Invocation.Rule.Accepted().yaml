format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_invocation.cs", sha256: "12a0d0e26e0930823dafda945f8457a7eb99a3ac3a9de05753a700fdf09cc195", span: [10, 9, 16, 10]}
method: "Fruja.Table2Invocation.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "14:15 store"}
- {from: 1, to: 2, assigns: j, why: "14:29 store"}
- {from: 2, to: 3, assigns: i, why: "15:13 store"}
reads:
- {point: 1, needs: i, at: "14:22"}
- {point: 2, needs: j, at: "15:17"}
assigned:
  0: ""
  1: i
  2: i j
  3: i j
tree: |-
  ; Fruja.Table2Invocation.Rule.Accepted()
  (routine
   (declare i)
   (declare j)
   (assign i)
   (read i @14:22)
   (assign j)
   (read j @15:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

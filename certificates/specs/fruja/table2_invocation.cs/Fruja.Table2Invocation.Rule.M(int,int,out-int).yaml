format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_invocation.cs", sha256: "12a0d0e26e0930823dafda945f8457a7eb99a3ac3a9de05753a700fdf09cc195", span: [8, 9, 8, 62]}
method: "Fruja.Table2Invocation.Rule.M(int, int, out int)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: z
edges:
- {from: 0, to: 1, assigns: z, why: "8:50 store"}
reads: []
assigned:
  0: ""
  1: z
tree: |-
  ; Fruja.Table2Invocation.Rule.M(int, int, out int)
  (routine (out z) (let z))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

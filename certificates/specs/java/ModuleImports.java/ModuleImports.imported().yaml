format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ModuleImports.java", sha256: f9dbdccf991f5bf3b4bc07d16ffbbfe77b6c385bb7b4259a3c0ed54e3af6709c, span: [9, 5, 13, 6]}
method: "ModuleImports.imported()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "11:36 store"}
- {from: 1, to: 2, why: "12:9 jump"}
reads:
- {point: 1, needs: v, at: "12:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; ModuleImports.imported()
  (routine (declare v) (if true (assign v)) (read v @12:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

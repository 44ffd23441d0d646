format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ModuleImports.java", sha256: f9dbdccf991f5bf3b4bc07d16ffbbfe77b6c385bb7b4259a3c0ed54e3af6709c, span: [15, 5, 19, 6]}
method: "ModuleImports.shadowed()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "17:13 true"}
- {from: 0, to: 2, why: "17:13 false"}
- {from: 1, to: 3, assigns: v, why: "17:49 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "18:9 jump"}
reads:
- {point: 4, needs: v, at: "18:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; ModuleImports.shadowed()
  (routine (declare v) (if ? (assign v)) (read v @18:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

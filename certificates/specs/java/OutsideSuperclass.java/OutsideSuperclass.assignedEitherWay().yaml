format: 3
producer: daverify 0.3.0
source: {path: "specs/java/OutsideSuperclass.java", sha256: "91a345f148ac9cfb71d3557c0d6caa1b845113e365a87b87546ba1735aa700da", span: [5, 5, 10, 6]}
method: "OutsideSuperclass.assignedEitherWay()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: level
edges:
- {from: 0, to: 1, assigns: level, why: "6:13 store"}
- {from: 1, to: 2, why: "7:34 lambda"}
- {from: 1, to: 3, why: "7:9 jump"}
reads:
- {point: 2, needs: level, at: "8:24", doubt: "`level` may be a field of vendor.Base, which is not in the sources"}
assigned:
  0: ""
  1: level
  2: level
  3: level
tree: |-
  ; OutsideSuperclass.assignedEitherWay()
  (routine (let level) (lambda (read level @8:24)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

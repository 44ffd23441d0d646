format: 3
producer: daverify 0.3.0
source: {path: "specs/java/OutsideSuperclass.java", sha256: "91a345f148ac9cfb71d3557c0d6caa1b845113e365a87b87546ba1735aa700da", span: [12, 5, 17, 6]}
method: "OutsideSuperclass.dependsOnSuperclass()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: unknown
variables: level
edges:
- {from: 0, to: 1, why: "14:34 lambda"}
- {from: 0, to: 2, why: "14:9 jump"}
reads:
- {point: 1, needs: level, at: "15:24", doubt: "`level` may be a field of vendor.Base, which is not in the sources", witness: {variable: level, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; OutsideSuperclass.dependsOnSuperclass()
  (routine (declare level) (lambda (read level @15:24)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
reason: "`level` may be a field of vendor.Base, which is not in the sources"

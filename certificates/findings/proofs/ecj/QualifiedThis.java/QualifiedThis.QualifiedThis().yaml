format: 2
producer: daverify 0.2.0
source: {path: "ecj/QualifiedThis.java", sha256: "6cde2aced5f2e9424032e38311b0b6d9bcc2d2469a346638bf44c728bd9c7cc6", span: [4, 5, 6, 6]}
method: "QualifiedThis.QualifiedThis()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "3:15 declare"}
- {from: 1, to: 2, assigns: x, why: "5:9 store"}
reads:
- {point: 2, needs: x, at: "6:5"}
stores:
- {point: 1, needs: x, at: "5:9"}
assigned:
  0: ""
  1: ""
  2: x
unassigned:
  0: x
  1: x
  2: ""
tree: |-
  ; QualifiedThis.QualifiedThis()
  (routine (finals x) (let x @5:9) (exit (read x @6:5)))
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

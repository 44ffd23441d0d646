format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalLocals.java", sha256: "8ee3231f6b770b398dbac3c04516b78e12166df8f2fe533887319620bdbac3d2", span: [16, 5, 20, 6]}
method: "FinalLocals.secondInDeadCode()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "17:19 declare"}
- {from: 1, to: 2, assigns: v, why: "18:9 store"}
- {from: 0, to: 3, grants: v, resets: v, why: "19:20 unreached"}
- {from: 3, to: 4, assigns: v, why: "19:20 store"}
- {from: 4, to: 5}
- {from: 2, to: 5}
reads: []
stores:
- {point: 1, needs: v, at: "18:9"}
- {point: 3, needs: v, at: "19:20"}
assigned:
  0: ""
  1: ""
  2: v
  3: v
  4: v
  5: v
unassigned:
  0: v
  1: v
  2: ""
  3: v
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

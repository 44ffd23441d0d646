format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "84b27f18c5d132b4873ed0366e8b468f4e69ca17181b8638bad1f14d24f4f9c5", span: [5, 5, 11, 6]}
method: "FinalLocalsInLoops.thenBreak(boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "6:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "7:16 true"}
- {from: 2, to: 4, why: "7:16 false"}
- {from: 3, to: 5, assigns: v, why: "8:13 store"}
- {from: 4, to: 6}
- {from: 5, to: 6, why: "9:13 jump"}
reads: []
stores:
- {point: 3, needs: v, at: "8:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: ""
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: v
  5: ""
  6: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

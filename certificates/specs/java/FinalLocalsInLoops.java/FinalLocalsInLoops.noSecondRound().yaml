format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "84b27f18c5d132b4873ed0366e8b468f4e69ca17181b8638bad1f14d24f4f9c5", span: [25, 5, 28, 6]}
method: "FinalLocalsInLoops.noSecondRound()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "26:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, assigns: v, why: "27:12 store"}
reads: []
stores:
- {point: 2, needs: v, at: "27:12"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
unassigned:
  0: v
  1: v
  2: v
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

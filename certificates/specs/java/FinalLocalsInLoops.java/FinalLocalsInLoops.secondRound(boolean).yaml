format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "84b27f18c5d132b4873ed0366e8b468f4e69ca17181b8638bad1f14d24f4f9c5", span: [13, 5, 16, 6]}
method: "FinalLocalsInLoops.secondRound(boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "14:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "15:16 true"}
- {from: 2, to: 4, why: "15:16 false"}
- {from: 3, to: 5, assigns: v, why: "15:19 store"}
- {from: 5, to: 2, why: "15:9 repeat"}
reads: []
stores:
- {point: 3, needs: v, at: "15:19", witness: {variable: v, path: [0, 1, 2, 3, 5, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}

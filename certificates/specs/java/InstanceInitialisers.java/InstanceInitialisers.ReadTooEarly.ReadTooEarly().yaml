format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "264ae6c9bdc21c2a31dc3ee1348915df822c41771ca65f24be3db234d5d96902", span: [24, 9, 24, 34]}
method: "InstanceInitialisers.ReadTooEarly.ReadTooEarly()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "22:19 declare"}
- {from: 1, to: 2, assigns: f, why: "24:26 store"}
reads:
- {point: 2, needs: f, at: "24:33"}
stores:
- {point: 1, needs: f, at: "24:26"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f
  1: f
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "264ae6c9bdc21c2a31dc3ee1348915df822c41771ca65f24be3db234d5d96902", span: [25, 9, 25, 39]}
method: "InstanceInitialisers.ReadTooEarly.ReadTooEarly(int)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "22:19 declare"}
- {from: 1, to: 2, assigns: f, why: "25:31 store"}
reads:
- {point: 2, needs: f, at: "25:38"}
stores:
- {point: 1, needs: f, at: "25:31"}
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

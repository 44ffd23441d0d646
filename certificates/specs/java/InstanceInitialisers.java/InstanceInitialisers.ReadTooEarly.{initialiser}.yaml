format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "264ae6c9bdc21c2a31dc3ee1348915df822c41771ca65f24be3db234d5d96902", span: [23, 9, 23, 22]}
method: "InstanceInitialisers.ReadTooEarly.<initialiser>"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "22:19 declare"}
reads:
- {point: 1, needs: f, at: "23:20", witness: {variable: f, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: f
  1: f
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "264ae6c9bdc21c2a31dc3ee1348915df822c41771ca65f24be3db234d5d96902", span: [44, 9, 44, 24]}
method: "InstanceInitialisers.NeverEnds.NeverEnds()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "42:19 declare"}
reads:
- {point: 2, needs: f, at: "44:23"}
stores: []
assigned:
  0: ""
  1: ""
  2: "*"
unassigned:
  0: f
  1: f
  2: f
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 3
producer: daverify 0.3.0
source: {path: "ecj/ConstantThroughObject.java", sha256: "2383e882ac2ac984ebe50b83a37ed76f2e78392789d2c385e5c455953f06a4c0", span: [4, 5, 8, 6]}
method: "ConstantThroughObject.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x read
edges:
- {from: 0, to: 1, why: "6:13 true"}
- {from: 0, to: 2, why: "6:13 false"}
- {from: 1, to: 3, assigns: x, why: "6:23 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, assigns: read, why: "7:16 store"}
reads:
- {point: 4, needs: x, at: "7:23", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
  5: read
tree: |-
  ; ConstantThroughObject.m()
  (routine
   (declare x)
   (if ? (assign x))
   (declare read)
   (read x @7:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

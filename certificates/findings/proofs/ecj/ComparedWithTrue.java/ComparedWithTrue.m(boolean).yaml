format: 3
producer: daverify 0.3.0
source: {path: "ecj/ComparedWithTrue.java", sha256: b87b230e683b28b8c0aaff487ba7de8f9b0b117ef1a06d727d8eedffc19423b3, span: [3, 5, 8, 6]}
method: "ComparedWithTrue.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x read
edges:
- {from: 0, to: 1, why: "5:14 true"}
- {from: 0, to: 2, why: "5:14 false"}
- {from: 1, to: 3, assigns: x, why: "5:20 store"}
- {from: 3, to: 4, why: "5:19 true"}
- {from: 3, to: 5, why: "5:19 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "5:13 true"}
- {from: 7, to: 9, why: "5:13 false"}
- {from: 8, to: 10, assigns: read, why: "6:20 store"}
- {from: 10, to: 11}
- {from: 9, to: 11}
reads:
- {point: 8, needs: x, at: "6:27", witness: {variable: x, path: [0, 2, 6, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
  8: ""
  9: ""
  10: read
  11: ""
tree: |-
  ; ComparedWithTrue.m(boolean)
  (routine
   (declare x)
   (if (if ? (assign x)) (do (declare read) (read x @6:27) (assign read))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

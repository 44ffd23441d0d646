format: 3
producer: daverify 0.3.0
source: {path: "javac/UnsignedShiftOfLongs.java", sha256: f7d461c0450178ab8f353b7c4c6720261b106ff67e80735a86b00be5518312c5, span: [3, 5, 7, 6]}
method: "UnsignedShiftOfLongs.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, assigns: x, why: "5:29 store"}
- {from: 1, to: 2, assigns: read, why: "6:16 store"}
reads:
- {point: 1, needs: x, at: "6:23"}
assigned:
  0: ""
  1: x
  2: x read
tree: |-
  ; UnsignedShiftOfLongs.m()
  (routine
   (declare x)
   (if true (assign x))
   (declare read)
   (read x @6:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 3
producer: daverify 0.3.0
source: {path: Safe.java, sha256: "7e9162b1f306eb2d847ea6453b0df8483c263a95601c33a8bb3ef8c79485142a", span: [1, 1, 3, 2]}
method: Safe
rules: java
claim: exact
symbols: ""
language_version: "25"
initialisation: static
other_sources:
- {path: Helper.java, sha256: "842c877af70dbcb77239ed1436f914581dbd46d345969137001b8561549cfee3"}
verdict: proved
variables: A
edges:
- {from: 0, to: 1, grants: A, why: "1:1 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 3, assigns: A, why: "2:25 store"}
- {from: 3, to: 1, why: "2:45 enter"}
- {from: 3, to: 4, through: [1, 2], why: "2:45 call"}
reads:
- {point: 1, needs: A, at: "2/2:36"}
assigned:
  0: ""
  1: A
  2: A
  3: A
  4: A
tree: |-
  ; Safe
  (routine (declare A) (function 1 (read A @2/2:36)) (assign A) (call 1))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 1
producer: daverify 0.1.0
source: {path: A.cs, sha256: "1e0dec07ed7e49338c3cf20850655d33b0fa303a3ae588dcc1685df439fe63b1", span: [1, 11, 1, 99]}
method: "A.M(bool)"
rules: csharp
claim: exact
symbols: "ONE;TWO"
verdict: proved
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "1:57 true"}
- {from: 1, to: 3, why: "1:57 false"}
- {from: 1, to: 4, why: "1:77 throw"}
- {from: 4, to: 5, assigns: x, why: "1:79 store"}
- {from: 2, to: 6, through: [4, 5], why: "1:77 finally"}
- {from: 3, to: 7, through: [4, 5], why: "1:77 finally"}
- {from: 7, to: 1, why: "1:34 repeat"}
- {from: 6, to: 8, why: "1:60 jump"}
- {from: 8, to: 9, why: "1:88 jump"}
reads:
- {point: 8, needs: x, at: "1:95"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: x
  7: x
  8: x
  9: x
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}

format: 1
producer: daverify 0.1.0
source: {path: A.cs, sha256: b56a9c630425ff21cc36e20f303d195bea350b4ba6ea9bce978d52a4abb412bf, span: [1, 11, 1, 44]}
method: "A.M()"
rules: csharp
claim: exact
symbols: ""
assumptions:
- "not an empty struct: `V`"
verdict: unknown
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "1:24 store"}
- {from: 1, to: 2, why: "1:33 jump"}
reads:
- {point: 0, needs: v, at: "1:24", doubt: "the type `V` is not given: it may be a struct that is assigned field by field", witness: {variable: v, path: [0]}}
- {point: 1, needs: v, at: "1:40"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
reason: "the type `V` is not given: it may be a struct that is assigned field by field"

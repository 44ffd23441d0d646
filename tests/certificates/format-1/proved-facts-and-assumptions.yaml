format: 1
producer: daverify 0.1.0
source: {path: A.cs, sha256: fa529508b35f74e1ca9136625bf996315d23c0cc19dbd7a82cc5f43650cb976a, span: [1, 11, 1, 55]}
method: "A.M()"
rules: csharp
claim: exact
symbols: ""
facts:
- c5bc64440192ccf2aa8a4471f55704a3976ce888d96dc4460b2c1f15e83df62e
assumptions:
- "not a conditional method: `Write`"
verdict: proved
variables: v.x
edges:
- {from: 0, to: 1, assigns: v.x, why: "1:34 store"}
- {from: 1, to: 2, why: "1:44 jump"}
reads:
- {point: 1, needs: v.x, at: "1:51"}
assigned:
  0: ""
  1: v.x
  2: v.x
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/using_and_lock.cs", sha256: "1125cfde3417ec9aaf3120ae498444fe48cc1a10649315ead07d0be01493eb9e", span: [12, 5, 18, 6]}
method: "CSharp.UsingAndLock.Rule.Bodies(IDisposable)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x y
edges:
- {from: 0, to: 1, assigns: x, why: "15:26 store"}
- {from: 1, to: 2, assigns: "y", why: "16:25 store"}
reads:
- {point: 1, needs: x, at: "16:29"}
- {point: 2, needs: "y", at: "17:13"}
assigned:
  0: ""
  1: x
  2: x y
tree: |-
  ; CSharp.UsingAndLock.Rule.Bodies(IDisposable)
  (routine
   (declare x)
   (declare y)
   (assign x)
   (read x @16:29)
   (assign y)
   (read y @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

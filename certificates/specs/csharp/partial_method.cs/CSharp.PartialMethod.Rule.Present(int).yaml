format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/partial_method.cs", sha256: "168ca9cfaa119d4387f0afc93ebadaec4eaac284f262aa38fbf3af2006147b12", span: [12, 5, 12, 47]}
method: "CSharp.PartialMethod.Rule.Present(int)"
rules: csharp
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}

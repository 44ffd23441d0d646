format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/partial_members.cs", sha256: "01fa220e9682c960cf09ae1a4083347e4c07b57c380abd1e6ad3700245c9a256", span: [16, 9, 16, 38]}
method: CSharp.PartialMembers.Rule.Stateless.Size.get
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""

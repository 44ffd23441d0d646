format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_receiver.cs", sha256: "03bcbe24bb311b136fe9946bc39ac4b9229b2a2f0777e40dc403693f2d0606a9", span: [14, 19, 14, 50]}
method: "CSharp.ConditionalReceiver.Rule.Sheet.Note(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""

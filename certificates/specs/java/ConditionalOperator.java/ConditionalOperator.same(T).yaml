format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [8, 5, 8, 42]}
method: "ConditionalOperator.same(T)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""

# The whole repository is proved, since a constant in one file can decide a method in another.
- id: daverify
  name: daverify
  description: Proves that every variable is written before it is read, in C# and Java.
  entry: daverify prove . --no-certificates
  language: python
  files: '(?i)\.(cs|razor|cshtml|java|csproj|props|targets|slnx?|asmdef|gradle(\.kts)?)$|(^|/)(pom\.xml|daverify\.toml)$'
  pass_filenames: false
  require_serial: true

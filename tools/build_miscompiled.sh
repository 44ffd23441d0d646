#!/usr/bin/env bash
# Builds the assemblies of certificates/miscompiled, runs each to show its fault, and proves them.
#   tools/build_miscompiled.sh FOLDER      the folder with `dotnet` and the SDK's own `csc`
set -euo pipefail
tools=$(realpath "$1")
cd "$(dirname "$0")/../certificates/miscompiled"
sdk=$("$tools/dotnet" --list-sdks | tail -n 1 | sed -E 's|(\S+) \[(.*)\]|\2/\1|')
core=$sdk/FSharp/FSharp.Core.dll
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

for name in Enabled ConditionalAppend ConvertedCondition MapMiss; do
  "$tools/csc" -unsafe -deterministic -debug:embedded "-pathmap:$PWD=/_" "-r:$core" "-out:$name.dll" "$name.cs"
done
references=("$sdk"/../../packs/Microsoft.NETCore.App.Ref/*/ref/*/*.dll "$core")
"$tools/dotnet" "$sdk/FSharp/fsc.dll" --nologo --noframework --targetprofile:netcore --nocopyfsharpcore --optimize- \
  --deterministic --debug:embedded "--pathmap:$PWD=/_" "${references[@]/#/-r:}" -o:"$scratch/Ticks.dll" Ticks.fs
cp "$scratch/Ticks.dll" .

cp ./*.dll "$core" "$scratch"
for file in *.dll; do
  echo '{"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "10.0.0"}}}' \
    > "$scratch/${file%.dll}.runtimeconfig.json"
  echo "$file prints: $("$tools/dotnet" "$scratch/$file" | xargs)"
done
rm MapMiss.dll # The fault is in the library that it calls.

rm -rf proofs fsharp-core javac
daverify prove SwitchAfterGuard.java --out javac
framework=("$sdk"/../../shared/Microsoft.NETCore.App/*)
daverify prove --compiled . --reference "${framework[0]}" --reference "$core" --out proofs || (($? == 1))
daverify prove "$core" --reference "${framework[0]}" --method TryGetValue --out fsharp-core || (($? == 1))

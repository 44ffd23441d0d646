#!/usr/bin/env bash
# The step of action.yml: installs daverify from the action's own checkout, and proves the user's.
set -euo pipefail

packages=$RUNNER_TEMP/daverify-packages
# -P keeps the user's checkout off Python's path.
"$PYTHON" -P -m pip install --quiet --upgrade --target "$packages" "$GITHUB_ACTION_PATH"

command=("$PYTHON" -P -m daverify prove --no-certificates)
add_lines() {
  while IFS= read -r line; do
    line=${line%$'\r'}
    if [[ -n $line ]]; then command+=("$line"); fi
  done <<<"$1"
}
prove() { PYTHONPATH=$packages "${command[@]}"; }

add_lines "$INPUT_ARGUMENTS"
options=("${command[@]}")
if [[ -n $INPUT_SARIF ]]; then
  command+=(--format sarif --)
  add_lines "$INPUT_PATHS"
  prove >"$INPUT_SARIF" 2>/dev/null || true # The run below tells the outcome, from the cache.
fi
command=("${options[@]}" --)
add_lines "$INPUT_PATHS"
prove

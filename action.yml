name: daverify
description: Proves that every variable is written before it is read, in C# and Java.
inputs:
  paths:
    description: What to prove, one path a line.
    default: .
  arguments:
    description: More arguments of `daverify prove`, one a line.
    default: ""
  sarif:
    description: A file to write the results to as SARIF, for code scanning.
    default: ""
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
      with: {python-version: "3.13", update-environment: false}
    # The inputs reach the script only as variables, so that none of their text is run.
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/tools/action.sh"
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_SARIF: ${{ inputs.sarif }}

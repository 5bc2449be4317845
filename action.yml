name: geocue
description: Check geotechnical designs, annotate the lines that fail, and write the results to the job's summary.
branding: {icon: layers, color: orange}

inputs:
  path:
    description: The designs, one to a line. DIR/... is every design under DIR.
    default: ./...
  base:
    description: A git revision to compare with in the summary. The checkout must hold it.
    default: ""
  policy:
    description: A CUE file of rules that every design must keep to.
    default: ""
  shard:
    description: K/N, to check only part K of N of the designs.
    default: ""
  sarif:
    description: A file to write the results to as SARIF.
    default: ""
  junit:
    description: A file to write the results to as JUnit XML.
    default: ""

outputs:
  status:
    description: pass, fail or error.
    value: ${{ steps.check.outputs.status }}
  comment:
    description: A Markdown file for a comment, with the changes since base, or else the results.
    value: ${{ steps.check.outputs.comment }}

runs:
  using: composite
  steps:
    - uses: actions/setup-go@v5
      with: {go-version: "1.26", cache: false}
    - name: Build geocue
      shell: bash
      run: |
        go build -C "$GITHUB_ACTION_PATH" -o "$RUNNER_TEMP/geocue-bin/" ./cmd/geocue
        echo "$RUNNER_TEMP/geocue-bin" >> "$GITHUB_PATH"
    - name: Check the designs
      id: check
      shell: bash
      # Inputs pass through the environment, so that the shell never reads them as code.
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_POLICY: ${{ inputs.policy }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_SARIF: ${{ inputs.sarif }}
        INPUT_JUNIT: ${{ inputs.junit }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"

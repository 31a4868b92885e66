name: drawlint
description: Checks engineering drawings, and says what to draw instead.
branding:
  icon: check-square
  color: blue

inputs:
  path:
    description: Files, folders or globs to check, one a line.
    default: .
  args:
    description: More options for drawlint, as on a command line, such as --fail-on warning.
    default: ""
  working-directory:
    description: The folder to run in, from which the configuration is looked for.
    default: .

runs:
  using: composite
  steps:
    - name: Build drawlint
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        [ -f dist/drawlint.cjs ] || npm ci --include=dev --no-audit --no-fund --loglevel=error
    - name: Check the drawings
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs reach the script as variables, so that nothing in them is ever run.
      env:
        DRAWLINT_PATH: ${{ inputs.path }}
        DRAWLINT_ARGS: ${{ inputs.args }}
      run: |
        arguments=(--format github --format "markdown=$GITHUB_STEP_SUMMARY")
        # xargs splits words and honours quotes, but expands nothing.
        words=$(xargs printf '%s\n' <<<"$DRAWLINT_ARGS")
        while IFS= read -r line; do
          if [ -n "$line" ]; then arguments+=("$line"); fi
        done <<<"$words"$'\n--\n'"$DRAWLINT_PATH"
        node "$GITHUB_ACTION_PATH/dist/drawlint.cjs" check "${arguments[@]}"

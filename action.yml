name: espalier
description: Check the structure of a repository, and annotate the pull request with the findings.
branding: { icon: git-branch, color: green }

inputs:
  paths:
    description: Report only on these files and folders, one on each line. Globs work too. A folder is checked by the nearest config at or above it.
  path:
    description: The same as `paths`.
  config:
    description: The config file, if it is not the one that espalier finds.
  base:
    description: Report only on what changed since the branch left this ref, whose history must have been fetched.
  fail-on-warning:
    description: With `true`, warnings fail the step too.
    default: "false"
  fail-on-notice:
    description: With `true`, notices fail the step too.
    default: "false"
  untrusted:
    description: With `true`, refuse a config that can run code, and do not run an espalier that came with the checkout.
    default: "false"
  sarif-file:
    description: Also write the findings to this file, as SARIF.
  format:
    description: What the step prints. With `sarif`, that is text, and SARIF goes to a file which the output `sarif-file` names.
    default: github
  args:
    description: More arguments for `espalier check`, split at white space.

outputs:
  sarif-file:
    description: The SARIF file, if one was written.
    value: ${{ steps.check.outputs.sarif-file }}

runs:
  using: composite
  steps:
    # Inputs reach the script as variables. Pasted into its text, they would run as shell code.
    - id: check
      shell: bash
      env:
        ESPALIER_PATHS: ${{ inputs.paths }}
        ESPALIER_PATH: ${{ inputs.path }}
        ESPALIER_FORMAT: ${{ inputs.format }}
        ESPALIER_ARGS: ${{ inputs.args }}
        ESPALIER_CONFIG: ${{ inputs.config }}
        ESPALIER_BASE: ${{ inputs.base }}
        ESPALIER_FAIL_ON_WARNING: ${{ inputs.fail-on-warning }}
        ESPALIER_FAIL_ON_NOTICE: ${{ inputs.fail-on-notice }}
        ESPALIER_UNTRUSTED: ${{ inputs.untrusted }}
        ESPALIER_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        args=()
        add_switch() {
          case "$2" in
            true) args+=("--$1") ;;
            false) ;;
            *) echo "::error::The input $1 must be true or false." && exit 2 ;;
          esac
        }
        add_switch fail-on-warning "$ESPALIER_FAIL_ON_WARNING"
        add_switch fail-on-notice "$ESPALIER_FAIL_ON_NOTICE"
        add_switch untrusted "$ESPALIER_UNTRUSTED"
        while IFS= read -r config; do
          if [ -n "$config" ]; then args+=("--config=$config"); fi
        done <<< "$ESPALIER_CONFIG"
        if [ -n "$ESPALIER_BASE" ]; then args+=("--base=$ESPALIER_BASE"); fi
        read -r -d '' -a more <<< "$ESPALIER_ARGS" || true
        args+=("${more[@]}" --)
        while IFS= read -r path; do
          if [ -n "$path" ]; then args+=("$path"); fi
        done <<< "$ESPALIER_PATHS"$'\n'"$ESPALIER_PATH"

        # The project's own version if it is installed, or else the one that this action was taken from.
        cli=node_modules/espalier/dist/cli.cjs
        if [ "$ESPALIER_UNTRUSTED" = true ] || [ ! -f "$cli" ]; then
          cli="$GITHUB_ACTION_PATH/dist/cli.cjs"
          if [ ! -f "$cli" ]; then
            (cd "$GITHUB_ACTION_PATH" && npm ci --include=dev --ignore-scripts --no-audit --no-fund && node scripts/build.js)
          fi
        fi

        if [ "$ESPALIER_FORMAT" = sarif ]; then
          ESPALIER_FORMAT=human
          ESPALIER_SARIF_FILE=${ESPALIER_SARIF_FILE:-$RUNNER_TEMP/espalier-$$.sarif}
        fi

        status=0
        node "$cli" check "--format=$ESPALIER_FORMAT" "${args[@]}" || status=$?
        if [ -n "$ESPALIER_SARIF_FILE" ] && [ "$status" -le 1 ]; then
          mkdir -p -- "$(dirname -- "$ESPALIER_SARIF_FILE")"
          # Held back until the check is over, or it would find an empty file in the tree.
          sarif=$(node "$cli" check --format sarif --quiet "${args[@]}") || [ $? -eq 1 ]
          printf '%s\n' "$sarif" > "$ESPALIER_SARIF_FILE"
          echo "sarif-file=$ESPALIER_SARIF_FILE" >> "${GITHUB_OUTPUT:-/dev/null}"
        fi
        exit "$status"

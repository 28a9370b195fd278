name: espalier
description: Check the structure of a repository, and annotate the pull request with the findings.
branding: { icon: git-branch, color: green }

inputs:
  paths:
    description: Report only on these files and folders, one on each line. Globs work too. A folder is checked with the nearest config in or above that folder.
  path:
    description: The same as `paths`.
  config:
    description: The config file, if it is not the one that espalier finds.
  base:
    description: Report only on what changed since the branch left this ref. The checkout must include the history of that ref.
  no-growth:
    description: With `true`, fail if the baseline has grown since `base`. Without `base`, the base branch of the pull request is used.
    default: "false"
  summary:
    description: With `true`, write what the change does to the architecture to the job summary. This needs the git history back to `base` or, without `base`, to the base branch of the pull request.
    default: "true"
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
    description: The output format of the step. With `sarif`, the step prints text and writes SARIF to the file that the output `sarif-file` names.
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
    # Inputs are passed as variables. If they were inserted into the script, they would run as shell code.
    - id: check
      shell: bash
      env:
        ESPALIER_PATHS: ${{ inputs.paths }}
        ESPALIER_PATH: ${{ inputs.path }}
        ESPALIER_FORMAT: ${{ inputs.format }}
        ESPALIER_ARGS: ${{ inputs.args }}
        ESPALIER_CONFIG: ${{ inputs.config }}
        ESPALIER_BASE: ${{ inputs.base }}
        ESPALIER_NO_GROWTH: ${{ inputs.no-growth }}
        ESPALIER_SUMMARY: ${{ inputs.summary }}
        ESPALIER_FAIL_ON_WARNING: ${{ inputs.fail-on-warning }}
        ESPALIER_FAIL_ON_NOTICE: ${{ inputs.fail-on-notice }}
        ESPALIER_UNTRUSTED: ${{ inputs.untrusted }}
        ESPALIER_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        is_on() {
          case "$2" in
            true) return 0 ;;
            false) return 1 ;;
            *) echo "::error::The input $1 must be true or false." && exit 2 ;;
          esac
        }
        # Every command gets these, so that all see the same project.
        project=()
        if is_on untrusted "$ESPALIER_UNTRUSTED"; then project+=(--untrusted); fi
        while IFS= read -r config; do
          if [ -n "$config" ]; then project+=("--config=$config"); fi
        done <<< "$ESPALIER_CONFIG"

        args=("${project[@]}")
        if is_on fail-on-warning "$ESPALIER_FAIL_ON_WARNING"; then args+=(--fail-on-warning); fi
        if is_on fail-on-notice "$ESPALIER_FAIL_ON_NOTICE"; then args+=(--fail-on-notice); fi
        if [ -n "$ESPALIER_BASE" ]; then args+=("--base=$ESPALIER_BASE"); fi
        read -r -d '' -a more <<< "$ESPALIER_ARGS" || true
        paths=()
        while IFS= read -r path; do
          if [ -n "$path" ]; then paths+=("$path"); fi
        done <<< "$ESPALIER_PATHS"$'\n'"$ESPALIER_PATH"
        args+=("${more[@]}" -- "${paths[@]}")
        # A single folder can be a project of its own.
        if [ "${#paths[@]}" -eq 1 ] && [ -d "${paths[0]}" ] && [ -z "$ESPALIER_CONFIG" ]; then project+=(-- "${paths[0]}"); fi

        base=${ESPALIER_BASE:-${GITHUB_BASE_REF:+origin/$GITHUB_BASE_REF}}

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
          # Written only after the check, so that the check does not find an empty file in the tree.
          sarif=$(node "$cli" check --format sarif --quiet "${args[@]}") || [ $? -eq 1 ]
          printf '%s\n' "$sarif" > "$ESPALIER_SARIF_FILE"
          echo "sarif-file=$ESPALIER_SARIF_FILE" >> "${GITHUB_OUTPUT:-/dev/null}"
        fi

        if is_on no-growth "$ESPALIER_NO_GROWTH" && [ "$status" -le 1 ]; then
          if [ -z "$base" ]; then
            echo "::notice::The baseline was not compared: this is not a pull request, and the input base is not set."
          else
            node "$cli" baseline --prune --dry-run --no-growth --quiet "--base=$base" "${project[@]}" || status=$?
          fi
        fi

        # The summary only informs, so it never fails the step.
        if is_on summary "$ESPALIER_SUMMARY" && [ "$status" -le 1 ] && [ -n "$base" ] && [ -n "$GITHUB_STEP_SUMMARY" ]; then
          node "$cli" diff --format markdown --quiet "--base=$base" "${project[@]}" >> "$GITHUB_STEP_SUMMARY" ||
            echo "The job summary was not written. Set the input summary to false if you do not want it."
        fi
        exit "$status"

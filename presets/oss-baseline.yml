version: 1
description: The files that people look for in an open-source repository, and clean text.

rules:
  - id: oss-readme-exists
    kind: file_exists
    level: warning
    paths: [README.md, README, README.rst]
    root_only: true
    message: the repository has no README
    help: Add a README.md that says what the project is and how to run it.

  - id: oss-license-exists
    kind: file_exists
    level: warning
    paths: [LICENSE, "LICENSE.{md,txt,TXT,rst}", license, "license.{md,txt,rst}", "LICENSE-{APACHE,MIT,BSD,MPL}", COPYING, "COPYING.{md,txt}"]
    root_only: true
    message: the repository has no license file
    help: Add a LICENSE. Without one, nobody may reuse the code.

  - id: oss-license-non-empty
    kind: file_min_size
    level: info
    paths: [LICENSE, "LICENSE.{md,txt,TXT,rst}", license, "license.{md,txt,rst}", "LICENSE-{APACHE,MIT,BSD,MPL}", COPYING, "COPYING.{md,txt}"]
    min: 200
    message: the license file is too short to be a license
    help: Paste the full text of the license into this file.

  - id: oss-readme-non-stub
    kind: file_min_lines
    level: info
    paths: [README.md, README, README.rst]
    min: 3
    message: the README is too short
    help: Say what the project is and how to run it.

  - id: oss-security-policy-exists
    kind: file_exists
    level: info
    paths: [SECURITY.md, .github/SECURITY.md, docs/SECURITY.md]
    message: the repository has no security policy
    help: Add a SECURITY.md that says where to report a vulnerability.

  - id: oss-security-policy-non-empty
    kind: file_min_size
    level: info
    paths: [SECURITY.md, .github/SECURITY.md, docs/SECURITY.md]
    min: 200
    message: the security policy is too short
    help: Say where to report a vulnerability, and which versions get fixes.

  - id: oss-dependency-update-tool
    kind: file_exists
    level: info
    paths: [.github/dependabot.yml, .github/dependabot.yaml, renovate.json, renovate.json5, .renovaterc, .renovaterc.json, .github/renovate.json, .github/renovate.json5]
    message: no tool is configured to update the dependencies
    help: Configure Dependabot or Renovate.

  - id: oss-codeowners-exists
    kind: file_exists
    level: info
    paths: [CODEOWNERS, .github/CODEOWNERS, docs/CODEOWNERS]
    message: the repository has no CODEOWNERS
    help: Add a CODEOWNERS file, so that changes reach the right reviewers.

  - id: oss-codeowners-non-empty
    kind: file_min_size
    level: info
    paths: [CODEOWNERS, .github/CODEOWNERS, docs/CODEOWNERS]
    min: 10
    message: CODEOWNERS names no owner
    help: Add a line such as `* @org/team`.

  - id: oss-code-of-conduct-exists
    kind: file_exists
    level: info
    paths: [CODE_OF_CONDUCT.md, .github/CODE_OF_CONDUCT.md, docs/CODE_OF_CONDUCT.md]
    message: the repository has no code of conduct
    help: Add a CODE_OF_CONDUCT.md.

  - id: oss-gitignore-exists
    kind: file_exists
    level: info
    paths: .gitignore
    root_only: true
    message: the root has no .gitignore
    help: Add a .gitignore that lists build output and local files.

  - id: oss-no-merge-conflict-markers
    kind: no_merge_conflict_markers
    level: error
    paths: ["**/*.md", "**/*.txt", "**/*.toml", "**/*.yml", "**/*.yaml", "**/*.json"]

  - id: oss-no-bidi-controls
    kind: no_bidi_controls
    level: error
    paths: ["**/*.md", "**/*.txt", "**/*.toml", "**/*.yml", "**/*.yaml", "**/*.json"]

  - id: oss-final-newline
    kind: final_newline
    level: info
    paths: ["**/*.md", "**/*.txt", "**/*.toml", "**/*.yml", "**/*.yaml"]
    fix: { file_append_final_newline: {} }

  - id: oss-no-trailing-whitespace
    kind: no_trailing_whitespace
    level: info
    paths: ["**/*.md", "**/*.txt", "**/*.toml", "**/*.yml", "**/*.yaml"]
    fix: { file_trim_trailing_whitespace: {} }

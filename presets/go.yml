version: 1
description: "A Go module: its manifest, checksums and clean sources."

facts:
  - id: has_go
    any_file_exists: "**/go.mod"

rules:
  - id: go-mod-exists
    kind: file_exists
    level: error
    when: facts.has_go
    paths: go.mod
    root_only: true
    message: the root has no go.mod
    help: Run `go mod init`, or turn this rule off if Go is used in only a part of the repository.

  - id: go-sum-exists
    kind: file_exists
    level: warning
    when: facts.has_go
    paths: go.sum
    root_only: true
    message: go.sum is missing or ignored
    help: Run `go mod tidy`, and commit go.sum.

  - id: go-mod-declares-module-path
    kind: file_content_matches
    level: error
    when: facts.has_go
    paths: go.mod
    pattern: '(?m)^module\s+\S+'
    message: go.mod has no `module` line
    help: Add a `module` line with the module's import path.

  - id: go-mod-declares-go-version
    kind: file_content_matches
    level: warning
    when: facts.has_go
    paths: go.mod
    pattern: '(?m)^go\s+\d+\.\d+'
    message: go.mod has no `go` line
    help: Add a `go` line with the oldest Go version that builds the module.

  - id: go-sources-no-bidi
    kind: no_bidi_controls
    level: error
    when: facts.has_go
    paths: "**/*.go"
    scope_filter: { has_ancestor: go.mod }

  - id: go-sources-no-zero-width
    kind: no_zero_width_chars
    level: error
    when: facts.has_go
    paths: "**/*.go"
    scope_filter: { has_ancestor: go.mod }

  - id: go-sources-final-newline
    kind: final_newline
    level: info
    when: facts.has_go
    paths: "**/*.go"
    scope_filter: { has_ancestor: go.mod }
    fix: { file_append_final_newline: {} }

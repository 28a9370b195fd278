version: 1
description: "A Cargo project: its manifest, lockfile, file names and clean sources."

facts:
  - id: has_rust
    any_file_exists: "**/Cargo.toml"

rules:
  - id: rust-cargo-toml-exists
    kind: file_exists
    level: error
    when: facts.has_rust
    paths: Cargo.toml
    root_only: true
    message: the root has no Cargo.toml
    help: Add a workspace manifest, or turn this rule off if Rust is used in only a part of the repository.

  - id: rust-cargo-lock-exists
    kind: file_exists
    level: warning
    when: facts.has_rust
    paths: Cargo.lock
    root_only: true
    message: Cargo.lock is missing or ignored
    help: Commit Cargo.lock, so that builds are reproducible.

  - id: rust-toolchain-pinned
    kind: file_exists
    level: info
    when: facts.has_rust
    paths: [rust-toolchain.toml, rust-toolchain]
    root_only: true
    message: the Rust version is not pinned
    help: Add a rust-toolchain.toml.

  - id: rust-no-tracked-target
    kind: dir_absent
    level: error
    when: facts.has_rust
    paths: "**/target"
    message: Cargo's build folder is not ignored
    help: Add `target/` to .gitignore.

  - id: rust-sources-snake-case
    kind: filename_case
    level: error
    when: facts.has_rust
    paths:
      include: "**/src/**/*.rs"
      exclude: [src/doc/**, "src/tools/{miri,clippy,rustfmt}/tests/**", "**/*.miri.rs"]
    case: snake
    fix: { file_rename: {} }

  - id: rust-sources-final-newline
    kind: final_newline
    level: warning
    when: facts.has_rust
    paths: "**/*.rs"
    scope_filter: { has_ancestor: Cargo.toml }
    fix: { file_append_final_newline: {} }

  - id: rust-sources-no-trailing-whitespace
    kind: no_trailing_whitespace
    level: info
    when: facts.has_rust
    paths: "**/*.rs"
    scope_filter: { has_ancestor: Cargo.toml }
    fix: { file_trim_trailing_whitespace: {} }

  - id: rust-sources-no-bidi
    kind: no_bidi_controls
    level: error
    when: facts.has_rust
    paths: "**/*.rs"
    scope_filter: { has_ancestor: Cargo.toml }

  - id: rust-sources-no-zero-width
    kind: no_zero_width_chars
    level: error
    when: facts.has_rust
    paths: "**/*.rs"
    scope_filter: { has_ancestor: Cargo.toml }

  - id: rust-no-merge-markers-in-manifests
    kind: no_merge_conflict_markers
    level: error
    when: facts.has_rust
    paths: ["**/Cargo.toml", "**/Cargo.lock"]
    scope_filter: { has_ancestor: Cargo.toml }

version: 1
description: The members of a Cargo workspace are declared, named and documented.

facts:
  - id: is_cargo_workspace
    file_content_matches:
      paths: Cargo.toml
      pattern: '(?m)^\[workspace\]'

rules:
  - id: cargo-workspace-members-declared
    kind: toml_path_matches
    level: error
    when: facts.is_cargo_workspace
    paths: Cargo.toml
    path: "$.workspace.members[*]"
    matches: .+
    help: List the crates as `members` under `[workspace]`.

  - id: cargo-workspace-member-has-readme
    kind: for_each_dir
    level: warning
    when: facts.is_cargo_workspace
    select: crates/*
    when_iter: iter.has_file("Cargo.toml")
    require:
      - kind: file_exists
        paths: "{path}/README.md"
    message: the crate has no README.md
    help: Add a README.md that says what the crate is for.

  - id: cargo-workspace-member-declares-name
    kind: for_each_dir
    level: warning
    when: facts.is_cargo_workspace
    select: crates/*
    when_iter: iter.has_file("Cargo.toml")
    require:
      - kind: toml_path_matches
        paths: "{path}/Cargo.toml"
        path: "$.package.name"
        matches: "^[A-Za-z][A-Za-z0-9_-]*$"
    help: Set `name` under `[package]`.

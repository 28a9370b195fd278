version: 1
description: Every package has a README, a manifest and a unique name.

rules:
  - id: monorepo-packages-have-readme
    kind: for_each_dir
    level: warning
    select: "{packages,crates,apps,services}/*"
    require:
      - kind: file_exists
        paths: "{path}/README.md"
    message: the package has no README.md
    help: Add a README.md that says what the package is for.

  - id: monorepo-packages-have-package-json
    kind: for_each_dir
    level: error
    select: packages/*
    require:
      - kind: file_exists
        paths: "{path}/package.json"
    message: the package has no package.json
    help: Add a package.json, or move the folder out of packages/.

  - id: monorepo-crates-have-cargo-toml
    kind: for_each_dir
    level: error
    select: crates/*
    require:
      - kind: file_exists
        paths: "{path}/Cargo.toml"
    message: the crate has no Cargo.toml
    help: Add a Cargo.toml, or move the folder out of crates/.

  - id: monorepo-unique-package-names
    kind: unique_by
    level: warning
    select: "{packages,crates,apps,services}/*"
    key: "{basename}"
    message: "several packages are named `{{ctx.key}}`: {{ctx.paths}}"

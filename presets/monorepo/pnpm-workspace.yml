version: 1
description: The members of a pnpm workspace are declared, named and documented.

facts:
  - id: is_pnpm_workspace
    any_file_exists: [pnpm-workspace.yaml, pnpm-workspace.yml]

rules:
  - id: pnpm-workspace-declares-packages
    kind: yaml_path_matches
    level: error
    when: facts.is_pnpm_workspace
    paths: [pnpm-workspace.yaml, pnpm-workspace.yml]
    path: "$.packages[*]"
    matches: .+
    help: List the workspace's folders under `packages`.

  - id: pnpm-workspace-member-has-readme
    kind: for_each_dir
    level: warning
    when: facts.is_pnpm_workspace
    select: packages/*
    when_iter: iter.has_file("package.json")
    require:
      - kind: file_exists
        paths: "{path}/README.md"
    message: the package has no README.md
    help: Add a README.md that says what the package is for.

  - id: pnpm-workspace-member-declares-name
    kind: for_each_dir
    level: warning
    when: facts.is_pnpm_workspace
    select: packages/*
    when_iter: iter.has_file("package.json")
    require:
      - kind: json_path_matches
        paths: "{path}/package.json"
        path: "$.name"
        matches: .+
    help: Give the package a `name`, so that other packages can depend on it.

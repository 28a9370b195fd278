version: 1
description: The members of a Yarn or npm workspace are declared, named and documented.

facts:
  - id: is_yarn_workspace
    file_content_matches:
      paths: package.json
      pattern: '"workspaces"\s*:'

rules:
  - id: yarn-workspace-declares-workspaces
    kind: json_path_matches
    level: error
    when: facts.is_yarn_workspace
    paths: package.json
    # Selects every string, whether `workspaces` is a list or has a `packages` key.
    path: "$.workspaces..[?@ >= '']"
    matches: .+
    message: "`workspaces` does not list the packages"
    help: List the package folders, such as `packages/*`.

  - id: yarn-workspace-member-has-readme
    kind: for_each_dir
    level: warning
    when: facts.is_yarn_workspace
    select: "{packages,apps}/*"
    when_iter: iter.has_file("package.json")
    require:
      - kind: file_exists
        paths: "{path}/README.md"
    message: the package has no README.md
    help: Add a README.md that says what the package is for.

  - id: yarn-workspace-member-declares-name
    kind: for_each_dir
    level: warning
    when: facts.is_yarn_workspace
    select: "{packages,apps}/*"
    when_iter: iter.has_file("package.json")
    require:
      - kind: json_path_matches
        paths: "{path}/package.json"
        path: "$.name"
        matches: .+
    help: Give the package a `name`, so that other packages can depend on it.

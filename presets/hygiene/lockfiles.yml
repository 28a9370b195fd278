version: 1
description: A workspace has one lockfile, in its root.

rules:
  - id: lockfiles-no-nested-yarn
    kind: file_absent
    level: warning
    paths:
      include: "**/yarn.lock"
      exclude: yarn.lock
    message: this lockfile is not in the root
    help: Delete this lockfile and install from the root, so that all packages share one set of versions.

  - id: lockfiles-no-nested-pnpm
    kind: file_absent
    level: warning
    paths:
      include: "**/pnpm-lock.yaml"
      exclude: pnpm-lock.yaml
    message: this lockfile is not in the root
    help: Delete this lockfile and install from the root, so that all packages share one set of versions.

  - id: lockfiles-no-nested-npm
    kind: file_absent
    level: warning
    paths:
      include: "**/package-lock.json"
      exclude: package-lock.json
    message: this lockfile is not in the root
    help: Delete this lockfile and install from the root, so that all packages share one set of versions.

  - id: lockfiles-no-nested-bun
    kind: file_absent
    level: warning
    paths:
      include: ["**/bun.lock", "**/bun.lockb"]
      exclude: [bun.lock, bun.lockb]
    message: this lockfile is not in the root
    help: Delete this lockfile and install from the root, so that all packages share one set of versions.

  - id: lockfiles-no-nested-cargo
    kind: file_absent
    level: warning
    paths:
      include: "**/Cargo.lock"
      exclude: Cargo.lock
    message: this lockfile is not in the root
    help: Delete this lockfile and install from the root, so that all packages share one set of versions.

  - id: lockfiles-no-nested-poetry
    kind: file_absent
    level: warning
    paths:
      include: "**/poetry.lock"
      exclude: poetry.lock
    message: this lockfile is not in the root
    help: Delete this lockfile and install from the root, so that all packages share one set of versions.

  - id: lockfiles-no-nested-uv
    kind: file_absent
    level: warning
    paths:
      include: "**/uv.lock"
      exclude: uv.lock
    message: this lockfile is not in the root
    help: Delete this lockfile and install from the root, so that all packages share one set of versions.

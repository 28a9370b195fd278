version: 1
description: "A Node project: its manifest, lockfile, pinned version and clean sources."

facts:
  - id: has_node
    any_file_exists: "**/package.json"

rules:
  - id: node-package-json-exists
    kind: file_exists
    level: error
    when: facts.has_node
    paths: package.json
    root_only: true
    message: the root has no package.json
    help: Add a workspace manifest, or turn this rule off if Node is used in only a part of the repository.

  - id: node-has-lockfile
    kind: file_exists
    level: warning
    when: facts.has_node
    paths: [package-lock.json, pnpm-lock.yaml, yarn.lock, bun.lock, bun.lockb]
    root_only: true
    message: the root has no lockfile
    help: Install with your package manager, and commit the lockfile that it writes.

  - id: node-no-tracked-node-modules
    kind: dir_absent
    level: error
    when: facts.has_node
    paths: "**/node_modules"
    message: installed packages are not ignored
    help: Add `node_modules/` to .gitignore.

  - id: node-no-tracked-dist
    kind: dir_absent
    level: info
    when: facts.has_node
    paths: ["**/dist", "**/.next", "**/.nuxt", "**/coverage", "**/.turbo"]
    scope_filter: { has_ancestor: package.json }
    message: generated output is not ignored
    help: Add the folder to .gitignore.

  - id: node-engine-or-nvmrc
    kind: file_exists
    level: info
    when: facts.has_node
    paths: [.nvmrc, .node-version, .tool-versions]
    root_only: true
    message: the Node version is not pinned
    help: Add a .nvmrc, .node-version or .tool-versions.

  - id: node-sources-final-newline
    kind: final_newline
    level: info
    when: facts.has_node
    paths: ["src/**/*.{js,jsx,ts,tsx,mjs,cjs}", "lib/**/*.{js,jsx,ts,tsx,mjs,cjs}"]
    scope_filter: { has_ancestor: package.json }
    fix: { file_append_final_newline: {} }

  - id: node-sources-no-trailing-whitespace
    kind: no_trailing_whitespace
    level: info
    when: facts.has_node
    paths: ["src/**/*.{js,jsx,ts,tsx,mjs,cjs}", "lib/**/*.{js,jsx,ts,tsx,mjs,cjs}"]
    scope_filter: { has_ancestor: package.json }
    fix: { file_trim_trailing_whitespace: {} }

  - id: node-sources-no-bidi
    kind: no_bidi_controls
    level: error
    when: facts.has_node
    paths: ["src/**/*.{js,jsx,ts,tsx,mjs,cjs}", "lib/**/*.{js,jsx,ts,tsx,mjs,cjs}"]
    scope_filter: { has_ancestor: package.json }

version: 1
description: Build output, caches, temporary files, secrets and huge files are kept out of git.

rules:
  - id: hygiene-no-node-modules
    kind: dir_absent
    level: error
    paths: "**/node_modules"
    message: installed packages are not ignored
    help: Add `node_modules/` to .gitignore.

  - id: hygiene-no-python-cache
    kind: dir_absent
    level: error
    paths: ["**/__pycache__", "**/.venv", "**/venv", "**/.mypy_cache", "**/.pytest_cache", "**/.ruff_cache"]
    message: a Python cache or environment is not ignored
    help: Add the folder to .gitignore.

  - id: hygiene-no-ruby-bundler-cache
    kind: dir_absent
    level: warning
    paths: ["**/.bundle", "**/vendor/bundle"]
    message: Bundler's local folder is not ignored
    help: Add the folder to .gitignore.

  - id: hygiene-no-cargo-target
    kind: dir_absent
    level: error
    paths: "**/target"
    message: a build folder is not ignored
    help: Add `target/` to .gitignore.

  - id: hygiene-no-js-build-outputs
    kind: dir_absent
    level: warning
    paths: ["**/dist", "**/build", "**/out", "**/.next", "**/.nuxt", "**/.svelte-kit", "**/.turbo", "**/coverage"]
    scope_filter: { has_ancestor: package.json }
    message: generated output is not ignored
    help: Add the folder to .gitignore.

  - id: hygiene-no-go-build-cache
    kind: dir_absent
    level: info
    paths: "**/.go-build"
    message: Go's build cache is not ignored
    help: Add `.go-build/` to .gitignore.

  - id: hygiene-no-macos-junk
    kind: file_absent
    level: error
    paths: ["**/.DS_Store", "**/._*"]
    message: macOS left this file behind
    fix: { file_remove: {} }

  - id: hygiene-no-windows-junk
    kind: file_absent
    level: error
    paths: ["**/Thumbs.db", "**/desktop.ini"]
    message: Windows left this file behind
    fix: { file_remove: {} }

  - id: hygiene-no-editor-backups
    kind: file_absent
    level: warning
    paths: ["**/*~", "**/*.swp", "**/*.swo", "**/*.bak", "**/*.orig"]
    message: an editor or a merge left this file behind
    fix: { file_remove: {} }

  - id: hygiene-no-env-files
    kind: file_absent
    level: error
    paths: ["**/.env", "**/.env.local", "**/.env.*.local", "**/.env.development", "**/.env.production", "**/.env.staging"]
    message: this file usually contains secrets, and is not ignored
    help: Add the file to .gitignore, and commit a .env.example without the values.

  - id: hygiene-no-huge-files
    kind: file_max_size
    level: warning
    paths: "**"
    max: 10485760
    help: A large file stays in the history of every clone. Use Git LFS, or store the file elsewhere.

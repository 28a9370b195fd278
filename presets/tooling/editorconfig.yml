version: 1
description: Editors and git agree on indents and line endings.

rules:
  - id: tooling-editorconfig-exists
    kind: file_exists
    level: info
    paths: .editorconfig
    root_only: true
    message: the root has no .editorconfig
    help: Add one, so that every editor indents and ends lines alike.

  - id: tooling-gitattributes-exists
    kind: file_exists
    level: info
    paths: .gitattributes
    root_only: true
    message: the root has no .gitattributes
    help: Add one with the line `* text=auto`.

  - id: tooling-gitattributes-normalizes-line-endings
    kind: file_content_matches
    level: info
    paths: .gitattributes
    pattern: '(?m)^\s*\*\s+text='
    message: git is not told to normalise line endings
    help: Add the line `* text=auto`.

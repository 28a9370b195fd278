version: 1
description: Editors and git agree on indents and line endings.

rules:
  - id: tooling-editorconfig-exists
    kind: file_exists
    level: info
    paths: .editorconfig
    root_only: true
    message: the root has no .editorconfig
    help: Add an .editorconfig, so that every editor uses the same indentation and line endings.

  - id: tooling-gitattributes-exists
    kind: file_exists
    level: info
    paths: .gitattributes
    root_only: true
    message: the root has no .gitattributes
    help: Add a .gitattributes with the line `* text=auto`.

  - id: tooling-gitattributes-normalizes-line-endings
    kind: file_content_matches
    level: info
    paths: .gitattributes
    pattern: '(?m)^\s*\*\s+text='
    message: .gitattributes does not tell git to normalize line endings
    help: Add the line `* text=auto`.

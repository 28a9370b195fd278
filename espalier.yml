# yaml-language-server: $schema=./schema.json
version: 1
extends: [espalier:recommended]
ignore: [examples] # they break their own rules on purpose

rules:
  - kind: layers
    within: src
    exhaustive: true
    layers:
      - cli
      - [integrations, index, library, testing]
      - infer
      - report
      - scaffold
      - fix
      - engine
      - config
      - compat
      - rules
      - imports
      - project
      - [documents, when]
      - [support, package-root]

  - kind: no_cycles
  - kind: no_unresolved_imports

  - id: no-dead-files
    kind: no_orphans
    paths: src/**
    entries:
      - src/{index,cli/bin,cli/launcher,integrations/eslint/index,report/graph/page/main}.ts
      - src/**/worker.ts

  - id: rules-do-no-io
    kind: forbidden_imports
    from: src/{rules,engine,infer,when}/**
    to: ["node:fs", "node:child_process"]

  - id: only-the-shell-prints
    kind: file_content_forbidden
    paths: [src/**/*.ts, "!src/{cli,integrations}/**"]
    pattern: 'process\.(stdout|stderr|exit)\b'

  - { id: file-names, kind: filename_case, paths: "{src,test,bench,scripts,docs}/**", case: kebab-case }
  - { id: folder-names, kind: dirname_case, paths: "{src,test,bench}/**", case: kebab-case }
  - { id: one-job-per-file, kind: file_max_lines, paths: src/**/*.ts, max_lines: 320 }

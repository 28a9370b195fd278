# yaml-language-server: $schema=./schema.json
version: 1
extends: [espalier:recommended]
ignore: [examples] # they break their own rules on purpose

entry_points:
  - src/{api/{index,domainlint,stricture},cli/bin,integrations/eslint/index,report/graph/page/main}.ts
  - src/**/*worker.ts

rules:
  - kind: layers
    within: src
    exhaustive: true
    layers:
      - cli
      - [integrations, api]
      - infer
      - report
      - review
      - scaffold
      - fix
      - engine
      - config
      - compat
      - rules
      - analysis
      - kind
      - model
      - support

  - id: model-layers
    kind: layers
    within: src/model
    exhaustive: true
    layers: [references, symbols, graph, languages, packages, project]

  - id: the-core-knows-no-language
    kind: forbidden_imports
    from: src/{engine,fix,model/graph}/**
    to: src/model/languages/*/**

  - id: languages-have-one-table
    kind: forbidden_imports
    from: src/model/languages/*/**
    to: src/model/languages/languages.ts

  - id: families-stand-apart
    kind: layers
    within: src/rules
    exhaustive: true
    layers: [registry, "*"]

  - id: rules-are-reached-through-the-registry
    kind: forbidden_imports
    from: [src/**, "!src/rules/**"]
    to: src/rules/*/**

  - { kind: no_cycles, type_imports: count }
  - kind: no_unresolved_imports

  - { id: no-dead-files, kind: no_orphans, paths: src/** }
  - { id: no-dead-exports, kind: no_unused_exports, paths: src/**, fix: true }
  - { id: no-dead-dependencies, kind: no_unused_dependencies, dev: true }

  - id: rules-do-no-io
    kind: forbidden_imports
    from: src/{rules,analysis,kind,engine,infer,support/when}/**
    to: ["node:fs", "node:child_process"]

  - id: only-the-shell-prints
    kind: file_content_forbidden
    paths: [src/**/*.ts, "!src/{cli,integrations}/**"]
    pattern: 'process\.(stdout|stderr|exit)\b'

  - { id: file-names, kind: filename_case, paths: ["{src,test,bench,scripts,docs,editors}/**", "!**/README.md"], case: kebab-case }
  - { id: folder-names, kind: dirname_case, paths: "{src,test,bench}/**", case: kebab-case }
  - { id: one-job-per-file, kind: file_max_lines, paths: src/**/*.ts, max: 320 }

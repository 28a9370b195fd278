version: 1
languages: [javascript, python]

rules:
  - id: server-layers
    kind: layers
    within: server/notes
    layers: [main, routes, storage, domain]

  - id: web-layers
    kind: layers
    within: web/src
    layers: [main, pages, api]

  - id: plain-domain
    kind: forbidden_imports
    from: server/notes/domain/**
    to: [pkg:fastapi, pkg:sqlite3]

  - { id: python-names, kind: filename_case, paths: "server/**/*.py", case: snake_case, fix: true }
  - kind: no_cycles
  - kind: no_unresolved_imports
  - kind: no_orphans

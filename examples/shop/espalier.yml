version: 1
rules:
  - kind: layers # highest first; features may not import each other
    layers: [src/app, src/features/*, src/shared]

  - kind: no_internal_imports # outsiders use a feature's index.ts
    modules: src/features/*

  - kind: no_cycles

  - kind: no_unresolved_imports

  - kind: filename_case
    level: warning
    paths: src/**/*.ts
    case: kebab
    fix: { file_rename: {} }

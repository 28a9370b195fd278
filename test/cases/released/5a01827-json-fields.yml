about: the JSON reports keep each field, with its type. The texts of messages are left free.
oracle: written by espalier at commit 5a01827
files:
  espalier.yml: |
    version: 1
    rules:
      - { kind: layers, layers: [src/app, src/shared], policy_url: "https://example.test/layers" }
      - { kind: no_cycles, level: warning }
      - { id: names, kind: filename_case, paths: "src/**", case: kebab, fix: true }
      - { id: no-todo, kind: file_content_forbidden, paths: "src/**", pattern: TODO, level: info }
      - { id: idle, kind: forbidden_imports, from: "nowhere/**", to: "src/**" }
  espalier.baseline: |
    {"espalier_baseline":1}
    {"path":"src/app/Known.ts","rule":"names"}
  src/app/Known.ts: ""
  src/app/main.ts: |
    import "../shared/a";
    import "../shared/OldName";
  src/shared/a.ts: |
    import "../app/main";
  src/shared/OldName.ts: |
    // TODO one
    // TODO two
  notes.txt: |
    src/shared/a.ts
steps:
  - run: check
    exit: 1
    mentions:
      - '"baselined": '
      - '"column": '
      - '"end_column": '
      - '"end_line": '
      - '"failing_rules": '
      - '"fixable": false'
      - '"fixable": true'
      - '"has_errors": true'
      - '"has_warnings": true'
      - '"help": "'
      - '"id": "idle"'
      - '"id": "layers"'
      - '"id": "names"'
      - '"id": "no-todo"'
      - '"id": "no_cycles"'
      - '"kind": "file_content_forbidden"'
      - '"kind": "filename_case"'
      - '"kind": "forbidden_imports"'
      - '"kind": "layers"'
      - '"kind": "no_cycles"'
      - '"level": "error"'
      - '"level": "info"'
      - '"level": "warning"'
      - '"line": '
      - '"message": "'
      - '"notices": ['
      - '"passed": false'
      - '"passed": true'
      - '"passing_rules": '
      - '"path": "'
      - '"policy_url": "'
      - '"results": ['
      - '"schema_version": 1'
      - '"summary": {'
      - '"total_violations": '
      - '"violations": ['
  - run: graph
    exit: 0
    mentions:
      - '"column": '
      - '"dynamic": false'
      - '"files": ['
      - '"from": "'
      - '"imports": ['
      - '"line": '
      - '"specifier": "'
      - '"to": "'
      - '"typeOnly": false'
  - run: list
    exit: 0
    mentions:
      - '"id": "idle"'
      - '"id": "layers"'
      - '"id": "names"'
      - '"id": "no-todo"'
      - '"id": "no_cycles"'
      - '"kind": "file_content_forbidden"'
      - '"kind": "filename_case"'
      - '"kind": "forbidden_imports"'
      - '"kind": "layers"'
      - '"kind": "no_cycles"'
      - '"level": "error"'
      - '"level": "info"'
      - '"level": "warning"'
      - '"policy_url": "'
      - '"rules": ['
      - '"schema_version": 1'
  - run: why src/shared/a.ts
    exit: 0
    mentions:
      - '"from": "'
      - '"id": "layers"'
      - '"id": "names"'
      - '"id": "no-todo"'
      - '"id": "no_cycles"'
      - '"importers": ['
      - '"imports": ['
      - '"kind": "file_content_forbidden"'
      - '"kind": "filename_case"'
      - '"kind": "layers"'
      - '"kind": "no_cycles"'
      - '"level": "error"'
      - '"level": "info"'
      - '"level": "warning"'
      - '"line": '
      - '"name": "'
      - '"notices": ['
      - '"parts": ['
      - '"path": "'
      - '"rule": "'
      - '"rules": ['
      - '"schema_version": 1'
      - '"specifier": "'
      - '"to": "'
      - '"type": "'
  - run: fix --dry-run
    exit: 1
    mentions:
      - '"applied": '
      - '"changes": {'
      - '"column": '
      - '"created": ['
      - '"deleted": ['
      - '"detail": "'
      - '"dry_run": true'
      - '"edited": ['
      - '"from": "'
      - '"help": "'
      - '"id": "layers"'
      - '"id": "names"'
      - '"id": "no-todo"'
      - '"id": "no_cycles"'
      - '"items": ['
      - '"level": "error"'
      - '"level": "info"'
      - '"level": "warning"'
      - '"line": '
      - '"message": "'
      - '"moved": ['
      - '"notices": ['
      - '"path": "'
      - '"results": ['
      - '"schema_version": 1'
      - '"skipped": '
      - '"status": "applied"'
      - '"status": "unfixable"'
      - '"summary": {'
      - '"to": "'
      - '"unfixable": '
  - run: mv src/shared/a.ts src/shared/b.ts
    exit: 0
    mentions:
      - '"changes": {'
      - '"created": ['
      - '"deleted": ['
      - '"dry_run": false'
      - '"edited": ['
      - '"from": "'
      - '"line": '
      - '"message": "'
      - '"moved": ['
      - '"notices": ['
      - '"path": "'
      - '"schema_version": 1'
      - '"to": "'
      - '"todo": ['
  - run: undo --force
    exit: 0
    mentions:
      - '"deleted": ['
      - '"interrupted": false'
      - '"kept": ['
      - '"restored": ['
      - '"schema_version": 1'

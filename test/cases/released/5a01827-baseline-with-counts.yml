about: a baseline of format 1.1 excuses as many offences as it counted, and no more. Since it was written, grown.ts has gained one and shrunk.ts has lost one.
oracle: written by espalier at commit 5a01827
files:
  espalier.baseline: |
    {"espalier_baseline":1.1}
    {"path":"src/app/main.ts","rule":"no_cycles","group":"src/app/main.ts"}
    {"path":"src/app/main.ts","rule":"no_unresolved_imports","subject":"left-pad"}
    {"path":"src/shared/OldName.ts","rule":"names"}
    {"path":"src/shared/OldName.ts","rule":"no-todo","count":2}
    {"path":"src/shared/a.ts","rule":"layers","with":["src/app/main.ts"]}
    {"path":"src/shared/a.ts","rule":"no_cycles","group":"src/app/main.ts"}
    {"path":"src/shared/grown.ts","rule":"no-todo","count":2}
    {"path":"src/shared/shrunk.ts","rule":"no-todo","count":2}
  espalier.yml: |
    version: 1
    rules:
      - { kind: layers, layers: [src/app, src/shared] }
      - { kind: no_cycles }
      - { kind: no_unresolved_imports }
      - { id: names, kind: filename_case, paths: "src/**", case: kebab }
      - { id: no-todo, kind: file_content_forbidden, paths: "src/**", pattern: TODO }
  src/app/main.ts: |
    import "../shared/a";
    import "left-pad";
  src/shared/OldName.ts: |
    // TODO one
    // TODO two
  src/shared/a.ts: |
    import "../app/main";
  src/shared/grown.ts: |
    // TODO one
    // TODO two
    // TODO three
  src/shared/shrunk.ts: |
    // TODO one
steps:
  - run: check
    exit: 1
    findings:
      - src/shared/grown.ts
  - run: check --no-baseline
    exit: 1
    findings:
      - src/app/main.ts:1
      - src/app/main.ts:2
      - src/shared/a.ts:1
      - src/shared/OldName.ts
      - src/shared/grown.ts
      - src/shared/shrunk.ts
  - run: mv src/shared/grown.ts src/shared/moved.ts
    exit: 0
  - run: mv src/shared/OldName.ts src/shared/NewName.ts
    exit: 0
  - run: check
    exit: 1
    findings:
      - src/shared/moved.ts

about: top-level keys, kinds and options that came after abf7bbf keep their meaning. Each one causes or prevents a finding here.
oracle: written by espalier at commit 5a01827
files:
  espalier.yml: |
    version: 1
    aliases:
      "@server": src/server
      "#ui/*": [src/ui/*]
    tsconfigs: { tools: config/tsconfig.tools.json }
    entry_points: [src/main.ts, tools/*.ts, src/routes/*.ts]
    frameworks: { next: web, mocha: false }

    rules:
      - { kind: no_unresolved_imports }
      - { kind: no_orphans, entry_points: [src/jobs/*.ts] }
      - { kind: required_imports, from: src/routes/**, to: src/server/auth.ts }
      - { kind: imported_by, files: src/shared/**, min: 2 }
      - { kind: no_isolated_files, files: src/jobs/** }
      - { kind: no_barrel_imports, paths: src/** }
      - { kind: markdown_links_resolve, paths: "**/*.md" }
      - { id: mocks, kind: forbidden_imports, from: src/ui/**, to: src/server/**, graph: { extra_imports: [jest.mock()] } }
      - { id: tested, kind: layers, layers: [src/routes, src/server], test_imports: ignore }
      - { id: routes, kind: filename_case, paths: "web/pages/**", case: kebab, dictated_names: count }
      - { id: short, kind: file_max_lines, paths: "*.txt", max: "{{env.ESPALIER_CASE_UNSET | default('1')}}" }
      - { id: kebab, kind: filename_case, paths: "docs/**", case: kebab, fix: true }
  long.txt: |
    a
    b
  config/tsconfig.tools.json: |
    { "compilerOptions": { "paths": { "~/*": ["../src/*"] } } }
  tools/seed.ts: |
    import "~/server/auth";
  src/main.ts: |
    import "@server/auth";
    import { button } from "#ui/index";
    import "./shared/once";
    button();
  src/server/auth.ts: |
    export {};
  src/server/auth.test.ts: |
    import "../routes/safe";
  src/ui/index.ts: |
    export { button } from "./button";
  src/ui/button.ts: |
    jest.mock("../server/auth");
    export const button = () => 1;
  src/shared/once.ts: |
    export {};
  src/routes/safe.ts: |
    import "@server/auth";
  src/routes/open.ts: |
    export {};
  src/jobs/alone.ts: |
    export {};
  src/unused.ts: |
    export {};
  web/pages/[id].tsx: |
    export default 1;
  README.md: |
    [guide](docs/UserGuide.md)
    [gone](docs/gone.md)
  docs/UserGuide.md: |
    # Guide
steps:
  - run: check
    exit: 1
    findings:
      - README.md:2
      - long.txt
      - src/jobs/alone.ts
      - src/main.ts:2
      - src/routes/open.ts
      - src/shared/once.ts
      - src/ui/button.ts:1
      - src/unused.ts
      - web/pages/[id].tsx
      - docs/UserGuide.md
  - run: fix
    exit: 1
    contains:
      README.md:
        - docs/user-guide.md
  - run: check
    exit: 1
    findings:
      - README.md:2
      - long.txt
      - src/jobs/alone.ts
      - src/main.ts:2
      - src/routes/open.ts
      - src/shared/once.ts
      - src/ui/button.ts:1
      - src/unused.ts
      - web/pages/[id].tsx

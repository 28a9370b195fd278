about: the journal of `mv packages/ui libs/ui`, which edited settings and the baseline, is still taken back whole
oracle: written by espalier at commit 5a01827
files:
  .espalier/.gitignore: |
    *
  .espalier/undo/0.old: |
    /packages/ui/dist
  .espalier/undo/1.old: |
    /packages/ui/ @design
  .espalier/undo/10.old: |
    {
      // aliases
      "compilerOptions": { "paths": { "@ui/*": ["./packages/ui/*"] } }
    }
  .espalier/undo/11.old: |
    export default { resolve: { alias: { "~ui": "/packages/ui" } } };
  .espalier/undo/2.old: |
    See [the button](packages/ui/button.ts).
  .espalier/undo/3.old: |
    import "@ui/button";
    import "../packages/ui/button";
  .espalier/undo/4.old: |
    {"espalier_baseline":1.1}
    {"path":"packages/ui/button.ts","rule":"no-todo","count":2}
  .espalier/undo/5.old: |
    version: 1
    rules:
      - { kind: no_unresolved_imports }
      - { kind: layers, layers: [app, packages/ui] } # high to low
      - { id: no-todo, kind: file_content_forbidden, paths: "packages/ui/**", pattern: TODO }
  .espalier/undo/6.old: |
    { "scripts": { "demo": "node packages/ui/button.ts" }, "devDependencies": { "prettier": "3", "vite": "5" } }
  .espalier/undo/9.old: |
    packages:
      - packages/*
  .espalier/undo/journal.json: '{"version":1,"files":[{"from":".gitignore","to":".gitignore","written":true,"digest":"sha256:f378a90d5c6cf8e793f85c0d4aeaab30017f8fc1325c3a3bc284e7288094342c"},{"from":"CODEOWNERS","to":"CODEOWNERS","written":true,"digest":"sha256:62ee5f6a9855a0f6594ad9ee2f2208e0e55691f85dd4cc6d8f8e4df508554494"},{"from":"README.md","to":"README.md","written":true,"digest":"sha256:7592c66dd7db9c1ca4de9991a9df976bf4fb933095b22af2f5bacaad4d44209c"},{"from":"app/main.ts","to":"app/main.ts","written":true,"digest":"sha256:22e6908a851fb1a8c8bdf53fc960633e4ff6987e42bae81a59f942b65acdc429"},{"from":"espalier.baseline","to":"espalier.baseline","written":true,"digest":"sha256:d10f47cb4360ba21fbf1306bbe7e144eb359fb728c4c9b057812347ba97107b8"},{"from":"espalier.yml","to":"espalier.yml","written":true,"digest":"sha256:ffe9c780aa81482529ac20fc4ee38f2a8069b30b348c0f7ebf32907864fac51f"},{"from":"package.json","to":"package.json","written":true,"digest":"sha256:317538400ec7993268147c2c8083da509d5a95a27b9834852d206c26d5753d01"},{"from":"packages/ui/button.ts","to":"libs/ui/button.ts","written":false,"digest":"sha256:3d78bb3b1a40bca314e8c2b2437e645b392a40d989833418aa1db91fca15b16a"},{"from":"packages/ui/package.json","to":"libs/ui/package.json","written":false,"digest":"sha256:0c8d3f786015c67cdd757481d05f4d6c631d71904dbf47cbbb98d09170fcb02c"},{"from":"pnpm-workspace.yaml","to":"pnpm-workspace.yaml","written":true,"digest":"sha256:294ad07bae3565029372e94dc63deb249c8dca627259a0bca2d73e2200f1687f"},{"from":"tsconfig.json","to":"tsconfig.json","written":true,"digest":"sha256:1bcc75c19dcab493f0aa1a1c15bac1a7c770ed8cbda845b3a5de1ce00ec029c7"},{"from":"vite.config.ts","to":"vite.config.ts","written":true,"digest":"sha256:d626314c583ed9cd9fb30bc3b40001768de9cad0db6f589358df9ee7efbfd580"}],"removed_folders":[{"path":"packages","mode":493},{"path":"packages/ui","mode":493}],"created_folders":[{"path":"libs"},{"path":"libs/ui","mode":493}]}'
  .espalier/undo/placing: ""
  .gitignore: |
    /libs/ui/dist
  CODEOWNERS: |
    /libs/ui/ @design
  README.md: |
    See [the button](libs/ui/button.ts).
  app/main.ts: |
    import "@ui/button";
    import "../libs/ui/button";
  espalier.baseline: |
    {"espalier_baseline":1.1}
    {"path":"libs/ui/button.ts","rule":"no-todo","count":2}
  espalier.yml: |
    version: 1
    rules:
      - { kind: no_unresolved_imports }
      - { kind: layers, layers: [app, libs/ui] } # high to low
      - { id: no-todo, kind: file_content_forbidden, paths: "libs/ui/**", pattern: TODO }
  libs/ui/button.ts: |
    // TODO one
    // TODO two
  libs/ui/package.json: |
    { "name": "ui" }
  package.json: |
    { "scripts": { "demo": "node libs/ui/button.ts" }, "devDependencies": { "prettier": "3", "vite": "5" } }
  pnpm-workspace.yaml: |
    packages:
      - libs/*
  tsconfig.json: |
    {
      // aliases
      "compilerOptions": { "paths": { "@ui/*": ["./libs/ui/*"] } }
    }
  vite.config.ts: |
    export default { resolve: { alias: { "~ui": "/libs/ui" } } };
steps:
  - run: check
    exit: 0
    findings: []
  - run: undo
    exit: 0
    mentions:
      - '"schema_version": 1'
      - '"interrupted": false'
      - '"restored"'
      - '"deleted"'
    paths:
      - .gitignore
      - CODEOWNERS
      - README.md
      - app/main.ts
      - espalier.baseline
      - espalier.yml
      - package.json
      - packages/ui/button.ts
      - packages/ui/package.json
      - pnpm-workspace.yaml
      - tsconfig.json
      - vite.config.ts
    contains:
      .gitignore:
        - |
          /packages/ui/dist
      CODEOWNERS:
        - |
          /packages/ui/ @design
      README.md:
        - |
          See [the button](packages/ui/button.ts).
      app/main.ts:
        - |
          import "@ui/button";
          import "../packages/ui/button";
      espalier.baseline:
        - |
          {"espalier_baseline":1.1}
          {"path":"packages/ui/button.ts","rule":"no-todo","count":2}
      espalier.yml:
        - |
          version: 1
          rules:
            - { kind: no_unresolved_imports }
            - { kind: layers, layers: [app, packages/ui] } # high to low
            - { id: no-todo, kind: file_content_forbidden, paths: "packages/ui/**", pattern: TODO }
      package.json:
        - |
          { "scripts": { "demo": "node packages/ui/button.ts" }, "devDependencies": { "prettier": "3", "vite": "5" } }
      packages/ui/button.ts:
        - |
          // TODO one
          // TODO two
      packages/ui/package.json:
        - |
          { "name": "ui" }
      pnpm-workspace.yaml:
        - |
          packages:
            - packages/*
      tsconfig.json:
        - |
          {
            // aliases
            "compilerOptions": { "paths": { "@ui/*": ["./packages/ui/*"] } }
          }
      vite.config.ts:
        - |
          export default { resolve: { alias: { "~ui": "/packages/ui" } } };
    lacks:
      .gitignore:
        - libs/
      CODEOWNERS:
        - libs/
      README.md:
        - libs/
      app/main.ts:
        - libs/
      espalier.baseline:
        - libs/
      espalier.yml:
        - libs/
      package.json:
        - libs/
      packages/ui/button.ts:
        - libs/
      packages/ui/package.json:
        - libs/
      pnpm-workspace.yaml:
        - libs/
      tsconfig.json:
        - libs/
      vite.config.ts:
        - libs/
  - run: check
    exit: 0
    findings: []

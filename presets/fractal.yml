version: 1
description: A tree in which each file owns the folder of its name, and shared code sits at the nearest fork.
diagram: |
  src/
      shared/                   Open to everything in src.
          money.ts
          @dates/               A scope only groups files.
              format.ts
      shop.ts                   Alone imports from shop/.
      shop/
          shared/               Open to everything in shop/.
          cart.ts               Alone imports from cart/.
          cart.test.ts
          cart/
              total.ts

vars:
  src: src
  shared: shared
  siblings: allow # With `deny`, a file imports only from its own folder and from shared ones.
  entry_points: "**/*.{test,spec,script}.*"

rules:
  - id: fractal-private-folders
    kind: private_folders
    paths: "{{vars.src}}/**"
    to: "{{vars.src}}/**"
    shared_folder: "{{vars.shared}}"
    unowned: deny
    siblings: "{{vars.siblings}}"
    asset_imports: ignore
    help: |-
      Import the file that owns the folder, or move what both sides need to a `{{vars.shared}}` folder at their fork.
      Bad:  import { round } from "../shared/money/round";
      Good: import { round } from "../shared/money";

  - id: fractal-no-cycles
    kind: no_cycles
    paths: "{{vars.src}}/**"

  - id: fractal-entry-points
    kind: forbidden_imports
    from: "{{vars.src}}/**"
    to: "{{vars.entry_points}}"
    help: |-
      Nothing imports a script or a test. Move what is needed to a file of its own.
      Bad:  import { seed } from "./seed.script";
      Good: import { seed } from "./shared/seed";

  - id: fractal-imports-resolve
    kind: no_unresolved_imports
    paths: "{{vars.src}}/**"

  - id: fractal-no-index-files
    kind: no_index_files
    paths: "{{vars.src}}/**"

  - id: fractal-file-names
    kind: filename_case
    # Other tools look for these by their exact names.
    paths: ["{{vars.src}}/**", "!**/{README,LICENSE,CHANGELOG,AGENTS,CLAUDE,Dockerfile,Makefile}{,.*}"]
    case: kebab-case

  - id: fractal-folder-names
    kind: dirname_pattern
    paths: "{{vars.src}}/**/*"
    allow: "^@?[a-z0-9]+([-.][a-z0-9]+)*$"
    help: Write it in kebab-case, as in `user-card`, or `@user-card` for a scope. A test stands beside its file.

  - id: fractal-no-type-folders
    kind: dir_absent
    paths: "{{vars.src}}/{,{{vars.shared}}/}{components,hooks,utils}"
    message: this folder gathers files by their type
    help: Put each file with the code that it serves.

  - id: fractal-colocated-tests
    kind: dir_absent
    level: warning
    paths: "{{vars.src}}/**/{test,tests,e2e}"
    message: these tests stand apart from their code
    help: Put `cart.test.ts` beside `cart.ts`. Tests of the whole application go outside {{vars.src}}.

  - id: fractal-named-exports
    kind: no_default_exports
    level: warning
    paths: "{{vars.src}}/**"

  - id: fractal-export-name
    kind: export_matches_filename
    level: warning
    paths: ["{{vars.src}}/**", "!{{vars.entry_points}}"]

  - id: fractal-relative-imports
    kind: import_style
    level: warning
    paths: "{{vars.src}}/**"
    style: relative

  - id: fractal-layout
    kind: tree
    root: "{{vars.src}}"
    open: true
    entries:
      main.ts: { $template: "export {};\n" }
    shapes:
      library:
        $template: |
          export function {{selfName}}() {}

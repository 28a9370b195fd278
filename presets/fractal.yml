version: 1
description: Each file owns the folder with the same name. Shared code goes in the nearest common parent folder of its importers.
diagram: |
  src/
      shared/                   Any file in src/ may import from here.
          money.ts
          @dates/               A scope only groups files.
              format.ts
      shop.ts                   The only outside file that may import from shop/.
      shop/
          shared/               Any file in shop/ may import from here.
          cart.ts               The only outside file that may import from cart/.
          cart.test.ts
          cart/
              total.ts

vars:
  src: src
  shared: shared
  siblings: allow # With `deny`, a file may import only from its own folder and from shared folders.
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
      Import the file that owns the folder, or move the code to a `{{vars.shared}}` folder in the nearest common parent of its importers.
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
      Scripts and tests may not be imported. Move the code that you need to a separate file.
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
    help: Write the name in kebab-case, as in `user-card`, or `@user-card` for a scope. Put a test next to the file that it tests.

  - id: fractal-no-type-folders
    kind: dir_absent
    paths: "{{vars.src}}/{,{{vars.shared}}/}{components,hooks,utils}"
    message: this folder groups files by type, not by feature
    help: Put each file next to the code that uses it.

  - id: fractal-colocated-tests
    kind: dir_absent
    level: warning
    paths: "{{vars.src}}/**/{test,tests,e2e}"
    message: these tests are not next to the code that they test
    help: Put `cart.test.ts` next to `cart.ts`. Tests of the whole application go outside {{vars.src}}.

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

version: 1
description: Each folder exports its public names from an index file, and its other files are private.
diagram: |
  src/components/
      index.ts                  export * from "./forms"; export { Card } from "./Card";
      Card.tsx                  Private: files outside the folder import "./components".
      forms/
          index.ts              Files outside the folder may import this too.
          Input.tsx

vars:
  src: src

rules:
  - id: barrels-public-api
    kind: no_internal_imports
    # The top-level index file is the program's entry point, so it does not make its folder private.
    modules: "!{{vars.src}}"
    to: "{{vars.src}}/**"
    public: "**/index.{js,jsx,ts,tsx}"
    asset_imports: ignore
    help: |-
      Import the folder. If a name is missing, export it from the index file.
      Bad:  import { Button } from "./components/Button";
      Good: import { Button } from "./components";

  - id: barrels-only-reexport
    kind: pure_barrels
    level: warning
    paths: "{{vars.src}}/*/**/index.{js,ts}"

  - id: barrels-list-names
    kind: no_export_star
    level: warning
    paths: "{{vars.src}}/**"
    help: |-
      List the exported names, so that helpers stay private and a bundler can drop unused code.
      Bad:  export * from "./dates";
      Good: export { formatDate, parseDate } from "./dates";

  - id: barrels-not-from-inside
    kind: no_own_barrel_imports
    paths: "{{vars.src}}/**"

  - id: barrels-no-cycles
    kind: no_cycles
    paths: "{{vars.src}}/**"

version: 1
description: Feature modules that import each other only through an index file, and a layer of shared code below them.
diagram: |
  src/features/cart ──► src/features/user/index.ts     no import cycles
          │                     │
          └───► src/shared ◄────┘

vars:
  src: src
  features: "{{vars.src}}/features"
  shared: "{{vars.src}}/shared"

rules:
  - id: modular-layers
    kind: layers
    layers: [["{{vars.features}}"], "{{vars.shared}}"]
    help: |-
      Shared code may not import a feature module. Pass in what it needs as an argument.
      Bad:  import { currentUser } from "../features/user";
      Good: export function greet(name: string)

  - id: modular-public-api
    kind: no_internal_imports
    modules: "{{vars.features}}/*"
    help: |-
      Use the module's index file. If a name is missing, export it from the index file.
      Bad:  import { LineItem } from "@/features/cart/components/LineItem";
      Good: import { LineItem } from "@/features/cart";

  - id: modular-no-cycles
    kind: no_cycles
    modules: "{{vars.features}}/*"

  - id: modular-features-layout
    kind: tree
    root: "{{vars.features}}"
    open: true
    entries:
      __*__/: optional
      "*/": { $include: module, $scaffold: example }
    shapes:
      module:
        "index.{ts,tsx,js,jsx}": { $required: true, $scaffold: index.ts, $template: "export {};\n" }

  - id: modular-shared-layout
    kind: tree
    root: "{{vars.shared}}"
    open: true
    entries:
      README.md: { $template: "Code that any module may use, and that knows none of them.\n" }

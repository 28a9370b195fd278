version: 1
description: "Clean architecture: four rings, and imports that only point inward."
diagram: |
  src/frameworks-drivers     servers, databases, UI
           ▼
  src/interface-adapters     controllers, presenters, gateways
           ▼
  src/use-cases              what the application does
           ▼
  src/entities               the business rules, which import no packages

vars:
  src: src
  entities: "{{vars.src}}/entities"
  use_cases: "{{vars.src}}/use-cases"
  adapters: "{{vars.src}}/interface-adapters"
  frameworks: "{{vars.src}}/frameworks-drivers"
  tests: "**/{*.test.*,*.spec.*,__tests__/**}"

rules:
  - id: clean-layers
    kind: layers
    paths: "!{{vars.tests}}"
    layers: ["{{vars.frameworks}}", "{{vars.adapters}}", "{{vars.use_cases}}", "{{vars.entities}}"]
    help: |-
      An inner ring may not import an outer ring. Declare an interface in the inner ring, and implement it in the outer ring.
      Bad:  import { SqlOrders } from "../interface-adapters/sql-orders";
      Good: import type { Orders } from "./orders";

  - id: clean-pure-entities
    kind: forbidden_imports
    paths: "!{{vars.tests}}"
    from: "{{vars.entities}}/**"
    to: "pkg:*"
    help: |-
      Entities may not import packages or built-in modules. Map them to a framework in an outer ring.
      Bad:  import { Entity } from "typeorm";
      Good: import { Money } from "./money";

  - id: clean-entities-layout
    kind: tree
    root: "{{vars.entities}}"
    open: true
    entries:
      README.md: { $template: "The business rules. They import nothing from outside this folder.\n" }

  - id: clean-use-cases-layout
    kind: tree
    root: "{{vars.use_cases}}"
    open: true
    entries:
      README.md: { $template: "What the application does with the entities, and the interfaces that it needs.\n" }

  - id: clean-adapters-layout
    kind: tree
    root: "{{vars.adapters}}"
    open: true
    entries:
      README.md: { $template: "Controllers, presenters and gateways: they translate for the use cases.\n" }

  - id: clean-frameworks-layout
    kind: tree
    root: "{{vars.frameworks}}"
    open: true
    entries:
      README.md: { $template: "Servers, databases and UI, and the code that wires the rings together.\n" }

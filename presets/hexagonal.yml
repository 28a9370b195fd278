version: 1
description: "Ports and adapters: a core that imports no outside code, and adapters that connect it to the outside."
diagram: |
  src/adapters/driving/*          src/adapters/driven/*
  (HTTP, CLI, queues)             (databases, mail, APIs)
           │ call                          │ implement
           ▼                               ▼
  src/core/application ─────────► src/core/ports
           │                               │
           └──────► src/core/domain ◄──────┘

  A file outside these folders, such as src/main.ts, wires them together.

vars:
  src: src
  domain: "{{vars.src}}/core/domain"
  ports: "{{vars.src}}/core/ports"
  application: "{{vars.src}}/core/application"
  driving: "{{vars.src}}/adapters/driving"
  driven: "{{vars.src}}/adapters/driven"
  tests: "**/{*.test.*,*.spec.*,__tests__/**}"

rules:
  - id: hexagonal-layers
    kind: layers
    paths: "!{{vars.tests}}"
    layers:
      - ["{{vars.driving}}", "{{vars.driven}}"]
      - "{{vars.application}}"
      - "{{vars.ports}}"
      - "{{vars.domain}}"
    help: |-
      Imports must point inward, toward the domain. Declare what the core needs as a port, and pass in an adapter.
      Bad:  import { PostgresOrders } from "../../adapters/driven/postgres";
      Good: import type { Orders } from "../ports/orders";

  - id: hexagonal-pure-domain
    kind: forbidden_imports
    paths: "!{{vars.tests}}"
    from: "{{vars.domain}}/**"
    to: "pkg:*"
    help: |-
      The domain may not import packages or built-in modules. Pass the value in as an argument.
      Bad:  import { randomUUID } from "node:crypto";
      Good: export function newOrder(id: string)

  - id: hexagonal-adapters
    kind: boundaries
    paths: "!{{vars.tests}}"
    elements:
      barrel: ["{{vars.driving}}/index.*", "{{vars.driven}}/index.*"]
      driving: "{{vars.driving}}/<adapter>"
      driven: "{{vars.driven}}/<adapter>"
      application: "{{vars.application}}"
      domain: "{{vars.domain}}"
    policies:
      - from: [driving, driven]
        deny: [driving, driven, barrel]
        help: |-
          Adapters may not import each other. Use a port of the core instead.
          Bad:  import { PostgresOrders } from "../../driven/postgres";
          Good: import type { Orders } from "../../../core/ports/orders";
      - { from: [driving, driven], allow: self }
      - from: driving
        deny: domain
        help: |-
          A driving adapter may not import the domain. Call a use case instead.
          Bad:  import { newOrder } from "../../../core/domain/order";
          Good: import { placeOrder } from "../../../core/application/place-order";
      - from: driven
        deny: application
        help: |-
          A driven adapter may not import use cases. Implement a port, which the use cases call.
          Bad:  import { placeOrder } from "../../../core/application/place-order";
          Good: import type { Orders } from "../../../core/ports/orders";

  - id: hexagonal-domain-layout
    kind: tree
    root: "{{vars.domain}}"
    open: true
    entries:
      README.md: { $template: "The business rules. They import nothing from outside this folder.\n" }

  - id: hexagonal-ports-layout
    kind: tree
    root: "{{vars.ports}}"
    open: true
    entries:
      README.md: { $template: "The interfaces that the core needs from the outside.\n" }

  - id: hexagonal-application-layout
    kind: tree
    root: "{{vars.application}}"
    open: true
    entries:
      README.md: { $template: "The use cases. They work on the domain, and reach the outside through ports.\n" }

  - id: hexagonal-driving-layout
    kind: tree
    root: "{{vars.driving}}"
    open: true
    entries:
      README.md: { $template: "What calls the use cases: HTTP, a command line, a queue. One file or folder for each.\n" }

  - id: hexagonal-driven-layout
    kind: tree
    root: "{{vars.driven}}"
    open: true
    entries:
      README.md: { $template: "What implements the ports: a database, mail, an API. One file or folder for each.\n" }
      "*/": $adapter
    shapes:
      adapter:
        index.ts: { $template: "export {};\n" }

version: 1
description: "Ports and adapters: a core that knows nothing of the outside, and adapters that plug into it."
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
      Imports point at the domain. Describe what the core needs as a port, and pass an adapter in.
      Bad:  import { PostgresOrders } from "../../adapters/driven/postgres";
      Good: import type { Orders } from "../ports/orders";

  - id: hexagonal-pure-domain
    kind: forbidden_imports
    paths: "!{{vars.tests}}"
    from: "{{vars.domain}}/**"
    to: "pkg:*"
    help: |-
      The domain uses no package and no built-in. Take the value as an argument.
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
          Adapters do not know each other. They meet through the core.
          Bad:  import { PostgresOrders } from "../../driven/postgres";
          Good: import type { Orders } from "../../../core/ports/orders";
      - { from: [driving, driven], allow: self }
      - from: driving
        deny: domain
        help: |-
          A driving adapter calls a use case, and leaves the domain to it.
          Bad:  import { newOrder } from "../../../core/domain/order";
          Good: import { placeOrder } from "../../../core/application/place-order";
      - from: driven
        deny: application
        help: |-
          A driven adapter is called by the use cases, and never calls them.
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

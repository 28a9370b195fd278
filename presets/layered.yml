version: 1
description: "Classic layers: presentation at the top, then application, then domain and infrastructure."
diagram: |
  src/presentation
          ▼
  src/application
          ▼
  src/domain ◄──► src/infrastructure

  The domain may call the infrastructure, which stores and returns the domain's objects.

vars:
  src: src
  presentation: "{{vars.src}}/presentation"
  application: "{{vars.src}}/application"
  domain: "{{vars.src}}/domain"
  infrastructure: "{{vars.src}}/infrastructure"
  tests: "**/{*.test.*,*.spec.*,__tests__/**}"

rules:
  - id: layered-layers
    kind: layers
    paths: "!{{vars.tests}}"
    layers:
      - "{{vars.presentation}}"
      - "{{vars.application}}"
      - ["{{vars.domain}}", "{{vars.infrastructure}}"]
    help: |-
      A layer may import only the layers below it. Return a value, and let the caller act on it.
      Bad:  import { showInvoice } from "../presentation/invoice-page";
      Good: import { Invoice } from "../domain/invoice";

  - id: layered-presentation-layout
    kind: tree
    root: "{{vars.presentation}}"
    open: true
    entries:
      README.md: { $template: "Pages, controllers and commands: what users see and call.\n" }

  - id: layered-application-layout
    kind: tree
    root: "{{vars.application}}"
    open: true
    entries:
      README.md: { $template: "Services that carry out one task each.\n" }

  - id: layered-domain-layout
    kind: tree
    root: "{{vars.domain}}"
    open: true
    entries:
      README.md: { $template: "The business objects and their rules.\n" }

  - id: layered-infrastructure-layout
    kind: tree
    root: "{{vars.infrastructure}}"
    open: true
    entries:
      README.md: { $template: "Storage, and clients of other systems.\n" }

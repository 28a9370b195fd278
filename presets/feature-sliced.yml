version: 1
description: "Feature-Sliced Design: six layers, divided into slices that each have a public API."
diagram: |
  src/app
  src/pages/*         A slice may import only the layers below it,
  src/widgets/*       and only through their slices' index files.
  src/features/*      A folder with no code or segments only groups slices: features/cart/add.
  src/entities/*      entities/user/@x/order.ts exports what `order` may import from `user`.
  src/shared

vars:
  src: src
  app: "{{vars.src}}/app"
  pages: "{{vars.src}}/pages"
  widgets: "{{vars.src}}/widgets"
  features: "{{vars.src}}/features"
  entities: "{{vars.src}}/entities"
  shared: "{{vars.src}}/shared"
  slices: "{{{vars.pages}},{{vars.widgets}},{{vars.features}},{{vars.entities}}}/*"

rules:
  - id: feature-sliced-layers
    kind: layers
    groups: &groups
      select: "{{vars.slices}}"
      unless: ["*.{js,jsx,ts,tsx,vue,svelte}", "{ui,model,api,lib,config,@x}", "{components,hooks,helpers,types,utils}"]
    layers:
      - "{{vars.app}}"
      - "{{vars.pages}}/*"
      - "{{vars.widgets}}/*"
      - "{{vars.features}}/*"
      - "{{vars.entities}}" # The next rule checks imports between these slices.
      - "{{vars.shared}}"
    help: |-
      A slice may import only from lower layers. {{ctx.help}}
      Bad:  import { LoginForm } from "@/features/login"; // in another feature
      Good: import { useUser } from "@/entities/user";

  - id: feature-sliced-cross-imports
    kind: boundaries
    groups: *groups
    overlap: true
    elements:
      entity: "{{vars.entities}}/<slice>/**"
      offer: ["{{vars.entities}}/*/@x/<slice>/**", "{{vars.entities}}/*/@x/<slice>.*"]
    policies:
      - { from: entity, deny: entity, different: [slice] }
      - { from: ["file:**", "!file:{{vars.entities}}/**"], deny: offer }
      - { from: entity, allow: offer, same: [slice] }
    help: |-
      An entity may import another entity only through the file under `@x` that is named after the importer.
      Bad:  import type { User } from "@/entities/user";
      Good: import type { User } from "@/entities/user/@x/order"; // in entities/order

  - id: feature-sliced-public-api
    kind: no_internal_imports
    modules: "{{vars.slices}}"
    groups: *groups
    public: "@x/**"
    help: |-
      Use the slice's index file. If a name is missing, export it from the index file.
      Bad:  import { useUser } from "@/entities/user/model/use-user";
      Good: import { useUser } from "@/entities/user";

  - id: feature-sliced-segment-names
    kind: dir_absent
    level: warning
    paths: ["{{vars.slices}}/{components,hooks,helpers,types,utils}", "{{vars.shared}}/{components,hooks,helpers,types,utils}"]
    message: this segment is named after the type of its files
    help: "Name the segment after its purpose: `ui`, `model`, `api`, `lib` or `config`."

  - id: feature-sliced-slices-layout
    kind: tree
    root: "{{vars.slices}}"
    groups: *groups
    open: true
    entries:
      $include: slice
    shapes:
      slice:
        "index.{ts,tsx,js,jsx}": { $required: true, $scaffold: index.ts, $template: "export {};\n" }
        ui/: scaffold
        model/: scaffold

  - id: feature-sliced-app-layout
    kind: tree
    root: "{{vars.app}}"
    open: true
    entries:
      README.md: { $template: "Routing, providers and global styles.\n" }

  - id: feature-sliced-pages-layout
    kind: tree
    root: "{{vars.pages}}"
    open: true
    entries:
      README.md: { $template: "One slice for each screen.\n" }

  - id: feature-sliced-widgets-layout
    kind: tree
    root: "{{vars.widgets}}"
    open: true
    entries:
      README.md: { $template: "Large blocks of UI that several pages use.\n" }

  - id: feature-sliced-features-layout
    kind: tree
    root: "{{vars.features}}"
    open: true
    entries:
      README.md: { $template: "Things that users do, one slice each.\n" }

  - id: feature-sliced-entities-layout
    kind: tree
    root: "{{vars.entities}}"
    open: true
    entries:
      README.md: { $template: "Things that the product is about, one slice each.\n" }

  - id: feature-sliced-shared-layout
    kind: tree
    root: "{{vars.shared}}"
    open: true
    entries:
      README.md: { $template: "Code that knows nothing of the product.\n" }

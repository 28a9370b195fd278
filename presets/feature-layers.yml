version: 1
description: An app that composes independent features over shared code, each feature behind a barrel.
diagram: |
  src/app                     routes, layouts, providers
      ▼ through index.ts
  src/features/cart   ✗   src/features/user
      ▼
  src/shared                  nothing that knows the product

vars:
  src: src
  app: "{{vars.src}}/app"
  features: "{{vars.src}}/features"
  shared: "{{vars.src}}/shared"
  barrels: true # with false, no index files are asked for

rules:
  - id: feature-layers-direction
    kind: layers
    layers: ["{{vars.app}}", "{{vars.features}}/*", "{{vars.shared}}"]
    help: |-
      A feature imports only shared code, and the app combines features. {{ctx.help}}
      Bad:  import { Avatar } from "@/features/user";
      Good: import { Avatar } from "@/shared/components/Avatar";

  - id: feature-layers-public-api
    kind: no_internal_imports
    when: &with-barrels '"{{vars.barrels}}" != "false"'
    modules: "{{vars.features}}/*"
    help: |-
      Use the feature's index file, and export there what is missing.
      Bad:  import { LineItem } from "@/features/cart/components/LineItem";
      Good: import { LineItem } from "@/features/cart";

  - id: feature-layers-shared-barrels
    kind: no_internal_imports
    when: *with-barrels
    paths: "!{{vars.shared}}/**"
    to: "{{vars.shared}}/**"
    modules: ["!{{vars.src}}"]
    public: "**/index.*"
    asset_imports: ignore
    help: |-
      A folder that has a barrel is used through it, or through one of the barrels inside it.
      Bad:  import { Input } from "@/shared/components/forms/Input";
      Good: import { Input } from "@/shared/components/forms";

  - id: feature-layers-pure-barrels
    kind: pure_barrels
    when: *with-barrels
    paths: ["{{vars.features}}/**/index.{ts,js}", "{{vars.features}}/*/index.*", "{{vars.shared}}/**/index.{ts,js}"]
    help: |-
      A barrel only lists what is public. Move code to a file of its own.
      Bad:  export function useCart() {}
      Good: export { useCart } from "./hooks/useCart";

  - id: feature-layers-named-barrels
    kind: no_export_star
    when: *with-barrels
    level: warning
    paths: ["{{vars.features}}/**", "{{vars.shared}}/**"]
    help: |-
      List the names, so that helpers stay private and bundlers can drop the rest.
      Bad:  export * from "./dates";
      Good: export { formatDate } from "./dates";

  - id: feature-layers-own-barrel
    kind: no_own_barrel_imports
    paths: ["{{vars.features}}/**", "{{vars.shared}}/**"]
    help: |-
      Inside a folder, import its files directly: its barrel leads back here.
      Bad:  import { useCart } from "..";
      Good: import { useCart } from "../hooks/useCart";

  - id: feature-layers-no-cycles
    kind: no_cycles
    paths: "{{vars.src}}/**"

  - id: feature-layers-no-type-folders
    kind: dir_absent
    level: warning
    paths: "{{vars.src}}/{components,hooks,services,types}"
    message: this folder gathers files by their type
    help: Move each file to the feature that owns it, or to {{vars.shared}}.

  - id: feature-layers-features-layout
    kind: tree
    when: *with-barrels
    root: "{{vars.features}}"
    open: true
    entries:
      __*__/: optional
      "*/": { $include: feature, $scaffold: example }
    shapes:
      feature:
        "index.{ts,tsx,js,jsx}": { $required: true, $scaffold: index.ts, $template: "export {};\n" }
        components/: scaffold
        hooks/: scaffold

  - id: feature-layers-open-features-layout
    kind: tree
    when: '"{{vars.barrels}}" == "false"'
    root: "{{vars.features}}"
    open: true
    entries:
      __*__/: optional
      "*/": { $include: feature, $scaffold: example }
    shapes:
      feature:
        components/: scaffold
        hooks/: scaffold

  - id: feature-layers-app-layout
    kind: tree
    root: "{{vars.app}}"
    open: true
    entries:
      README.md: { $template: "Routes, layouts and providers. This is where features are combined.\n" }

  - id: feature-layers-shared-layout
    kind: tree
    root: "{{vars.shared}}"
    open: true
    entries:
      README.md: { $template: "Components, hooks and utilities that know nothing of the product.\n" }

version: 1
description: An app layer, independent features and shared code. Each feature is imported through its index file.
diagram: |
  src/app                     routes, layouts, providers
      ▼ through index.ts
  src/features/cart   ✗   src/features/user
      ▼
  src/shared                  code that is not specific to the product

vars:
  src: src
  app: "{{vars.src}}/app"
  features: "{{vars.src}}/features"
  shared: "{{vars.src}}/shared"
  barrels: true # with false, index files are not required

rules:
  - id: feature-layers-direction
    kind: layers
    layers: ["{{vars.app}}", "{{vars.features}}/*", "{{vars.shared}}"]
    help: |-
      A feature may import only shared code. Combine features in the app layer. {{ctx.help}}
      Bad:  import { Avatar } from "@/features/user";
      Good: import { Avatar } from "@/shared/components/Avatar";

  - id: feature-layers-public-api
    kind: no_internal_imports
    when: &with-barrels '"{{vars.barrels}}" != "false"'
    modules: "{{vars.features}}/*"
    help: |-
      Use the feature's index file. If a name is missing, export it from the index file.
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
      Import from the folder's index file, or from an index file in one of its subfolders.
      Bad:  import { Input } from "@/shared/components/forms/Input";
      Good: import { Input } from "@/shared/components/forms";

  - id: feature-layers-pure-barrels
    kind: pure_barrels
    when: *with-barrels
    paths: ["{{vars.features}}/**/index.{ts,js}", "{{vars.features}}/*/index.*", "{{vars.shared}}/**/index.{ts,js}"]
    help: |-
      An index file may contain only re-exports. Move code to a separate file.
      Bad:  export function useCart() {}
      Good: export { useCart } from "./hooks/useCart";

  - id: feature-layers-named-barrels
    kind: no_export_star
    when: *with-barrels
    level: warning
    paths: ["{{vars.features}}/**", "{{vars.shared}}/**"]
    help: |-
      List the exported names, so that helpers stay private and a bundler can drop unused code.
      Bad:  export * from "./dates";
      Good: export { formatDate } from "./dates";

  - id: feature-layers-own-barrel
    kind: no_own_barrel_imports
    paths: ["{{vars.features}}/**", "{{vars.shared}}/**"]
    help: |-
      Within a folder, import its files directly. Importing the folder's own index file can create a cycle.
      Bad:  import { useCart } from "..";
      Good: import { useCart } from "../hooks/useCart";

  - id: feature-layers-no-cycles
    kind: no_cycles
    paths: "{{vars.src}}/**"

  - id: feature-layers-no-type-folders
    kind: dir_absent
    level: warning
    paths: "{{vars.src}}/{components,hooks,services,types}"
    message: this folder groups files by type, not by feature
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

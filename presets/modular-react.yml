version: 1
description: React components and features as nested folders. Each folder is imported only through its index file.
diagram: |
  src/features/Trip/            Other features may import only its index.ts.
      index.ts
      components/ ...
          ▼
  src/components/
      index.ts                  Exports the components that the whole app may use.
      Button.tsx
      Chart/
          index.ts              The other files in Chart/ are private.
          Chart.tsx
          components/ ...       The same rules apply at any depth.
          hooks/ utils/ tests/

vars:
  src: src
  components: "{{vars.src}}/components"
  features: "{{vars.src}}/features"

rules:
  - id: modular-react-layers
    kind: layers
    layers: [["{{vars.features}}"], "{{vars.components}}"]
    help: |-
      A reusable component may not import a feature. Move what it needs to {{vars.components}}, or pass it in as a prop.
      Bad:  import { Badge } from "../features/Trip";
      Good: import { Badge } from "./Badge";

  - id: modular-react-public-api
    kind: no_internal_imports
    modules: ["{{vars.features}}/*", "{{vars.features}}/**/components/[A-Z]*", "{{vars.components}}/[A-Z]*", "{{vars.components}}/**/components/[A-Z]*"]
    help: |-
      Use the folder's index file. If several folders need a part, move that part to a `components` folder in their common parent.
      Bad:  import { Badge } from "@/features/Trip/components/Badge";
      Good: import { TripCard } from "@/features/Trip";

  - id: modular-react-components-index
    kind: no_internal_imports
    modules: "{{vars.components}}"
    help: |-
      The index file lists the components that the whole app may use.
      Bad:  import { Button } from "@/components/Button";
      Good: import { Button } from "@/components";

  - id: modular-react-import-depth
    kind: import_depth
    paths: ["{{vars.features}}/**", "{{vars.components}}/**"]
    max: 2
    modules: ["{{vars.features}}/**/components/[A-Z]*", "{{vars.components}}/[A-Z]*", "{{vars.components}}/**/components/[A-Z]*"]
    asset_imports: ignore
    help: |-
      Export the name from an index file that is closer to the importer.
      Bad:  import { round } from "../utils/money/round";
      Good: import { round } from "../utils/money";

  - id: modular-react-folder-name
    kind: export_matches_folder
    paths: ["{{vars.features}}/**/components/[A-Z]*/*", "{{vars.components}}/[A-Z]*/*", "{{vars.components}}/**/components/[A-Z]*/*"]

  - id: modular-react-components-layout
    kind: tree
    root: "{{vars.components}}"
    entries:
      "index.{ts,tsx,js,jsx}": { $required: true, $scaffold: index.ts, $template: "export {};\n" }
      $include: components
    shapes: &shapes
      feature:
        $open: true
        "index.{ts,tsx,js,jsx}": { $required: true, $scaffold: index.ts, $template: "export {};\n" }
        components/: { $include: components, $scaffold: true }
      components:
        "{index.*,.*,*.md}": optional
        tests/: optional
        "{PascalCase}.*": optional
        "{PascalCase}/": $component
      component:
        "index.{ts,tsx,js,jsx}":
          $required: true
          $scaffold: index.ts
          $template: |
            export { {{parent}} } from "./{{parent}}";
        "{parent}.tsx":
          $template: |
            export function {{parent}}() {
              return <div />;
            }
        "*": optional
        components/: $components
        "{hooks,utils,tests,assets}/": optional

  - id: modular-react-features-layout
    kind: tree
    root: "{{vars.features}}"
    open: true
    entries:
      __*__/: optional
      "*/": { $include: feature, $scaffold: Example }
    shapes: *shapes

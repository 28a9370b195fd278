version: 1
description: Each component is a PascalCase file, or a PascalCase folder with private contents. camelCase folders group components.
diagram: |
  src/components/
      buttons/                  A group: camelCase, no index file, nothing is private.
          __tests__/
              Link.test.tsx
          Link.tsx              A component file.
          Upload/               A component folder: only its index file is public.
              index.tsx
              Progress.tsx      The same rules apply inside, at any depth.

vars:
  src: src
  components: "{{vars.src}}/components"

rules:
  - id: component-folders-private
    kind: no_internal_imports
    modules: "{{vars.components}}/**/[A-Z]*"
    help: |-
      A PascalCase folder is one component. To share one of its parts, move that part out of the folder.
      Bad:  import Progress from "components/buttons/Upload/Progress";
      Good: import Upload from "components/buttons/Upload";

  - id: component-folders-no-mixed-exports
    kind: no_mixed_exports
    paths: ["{{vars.components}}/**", "!**/__tests__/**", "!**/*.stories.*"]
    help: |-
      Export one component by default, or several by name. If tests need a helper, move it to a separate file in a component folder.
      Bad:  export default Link; export { toHref };
      Good: export default Link;

  - id: component-folders-default-export
    kind: no_lone_named_export
    level: warning
    paths: ["{{vars.components}}/**/{[A-Z]*,index}.{js,jsx,ts,tsx}", "!**/*.*.*"]
    help: |-
      A file with one component must export it as the default export.
      Bad:  export function Link() {}
      Good: export default function Link() {}

  - id: component-folders-export-name
    kind: export_matches_filename
    exact: true
    paths: ["{{vars.components}}/**/[A-Z]*.{js,jsx,ts,tsx}", "!**/*.*.*"]

  - id: component-folders-layout
    kind: tree
    root: "{{vars.components}}"
    entries:
      $include: container
    shapes:
      container:
        "index.{ts,tsx,js,jsx}":
          $max: 0
          $message: a camelCase folder only groups components, so it may not have an index file
          $help: Import each component by its path, or make this a component folder with a PascalCase name.
        $include: contents
      component:
        "index.{ts,tsx,js,jsx}":
          $required: true
          $scaffold: index.tsx
          $template: |
            export default function {{parent}}() {
              return <div />;
            }
        "{camelCase}.{ts,js}": optional
        $include: contents
      contents:
        "*.{test,spec}.*":
          $max: 0
          $message: this test is outside `__tests__`
          $help: Move the test to a `__tests__` folder next to the component.
        "{PascalCase}.*": optional
        "use{PascalCase}.*": optional
        "*.d.ts": optional
        "*.{ts,tsx,js,jsx}":
          $max: 0
          $message: a component file must have a PascalCase name
          $help: "Bad: redLink.tsx, which looks like the name of a group of components. Good: RedLink.tsx."
        "*": optional
        __tests__/:
          "{PascalCase}.test.*": optional
          "use{PascalCase}.test.*": optional
          "{camelCase}.test.{ts,js}": optional
          index.test.*: optional
          __*__/: optional
        __*__/: optional
        "{PascalCase}/": $component
        "{camelCase}/": $container

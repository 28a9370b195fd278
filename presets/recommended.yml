version: 1
description: The rules that run when there is no config. They report only clear mistakes.

rules:
  - id: no-conflict-markers
    kind: no_merge_conflict_markers
    paths:
      # Tests and documentation about version control contain conflict markers on purpose.
      exclude:
        - &others "**/{node_modules,vendor,third_party}/**"
        - &tests "**/{test,tests,__tests__,testdata,fixtures,__fixtures__,__snapshots__}/**"
        - "**/*.{test,spec}.*"
        - "**/{doc,docs}/**"

  - id: no-bidi-controls
    kind: no_bidi_controls
    marks: ignore # Direction marks often come with pasted text, and rarely change how a line looks.
    paths:
      include: "**/*.{c,cc,cpp,cs,go,h,hpp,java,kt,php,py,rb,rs,sh,swift,js,jsx,cjs,mjs,ts,tsx,cts,mts}"
      # Right-to-left translations need these characters, and bundles include the translations.
      exclude:
        - *others
        - *tests
        - "**/*.{test,spec,min}.*"
        - "**/{dist,build,i18n,l10n,lang,locale,locales,translations}/**"

  - id: no-case-conflicts
    kind: no_case_conflicts
    paths: { exclude: [*others] }

  - id: no-illegal-windows-names
    kind: no_illegal_windows_names
    level: warning
    paths: { exclude: [*others, *tests] }

  - id: no-stray-files
    kind: file_absent
    level: warning
    paths:
      include: ["**/{.DS_Store,Thumbs.db}", "**/*.*.{orig,rej}"]
      exclude: [*others, *tests, "**/Cargo.toml.orig"]
    message: a file manager, a merge or a patch left this file behind

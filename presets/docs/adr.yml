version: 1
description: Architecture decision records are numbered and complete.

rules:
  - id: adr-filename-pattern
    kind: filename_regex
    level: warning
    paths: docs/adr/*.md
    stem: true
    pattern: '^\d{4}-[a-z0-9][a-z0-9-]*$'
    message: the name of a record must be four digits and a title in kebab-case
    help: Use a name such as 0007-use-postgres.md.

  - id: adr-has-status-section
    kind: file_content_matches
    level: info
    paths: docs/adr/*.md
    pattern: '(?m)^##\s+Status\b'
    message: "the record has no `## Status` section"
    help: Say whether the decision is proposed, accepted or replaced.

  - id: adr-has-context-section
    kind: file_content_matches
    level: info
    paths: docs/adr/*.md
    pattern: '(?m)^##\s+Context\b'
    message: "the record has no `## Context` section"
    help: Say what made a decision necessary.

  - id: adr-has-decision-section
    kind: file_content_matches
    level: info
    paths: docs/adr/*.md
    pattern: '(?m)^##\s+Decision\b'
    message: "the record has no `## Decision` section"
    help: Say what was decided.

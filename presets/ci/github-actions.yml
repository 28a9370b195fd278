version: 1
description: Workflows have a name, a read-only token and pinned actions.

rules:
  - id: gha-workflow-contents-read
    kind: yaml_path_equals
    level: warning
    paths: [.github/workflows/*.yml, .github/workflows/*.yaml]
    path: "$.permissions.contents"
    equals: read
    message: the workflow does not make its token read-only
    help: "Set `permissions: { contents: read }` at the top, and grant more permissions only to the jobs that need them."

  - id: gha-pin-actions-to-sha
    kind: yaml_path_matches
    level: warning
    paths: [.github/workflows/*.yml, .github/workflows/*.yaml]
    path: "$.jobs.*.steps[*].uses"
    matches: '^(\./|docker://.+@sha256:[a-f0-9]{64}$|[a-zA-Z0-9._/-]+@[a-f0-9]{40}$)'
    if_present: true
    message: the action {{ctx.value}} is not pinned to a commit
    help: A tag can be moved to different code. Use the full commit hash, with the version in a comment.

  - id: gha-workflow-has-name
    kind: yaml_path_matches
    level: info
    paths: [.github/workflows/*.yml, .github/workflows/*.yaml]
    path: "$.name"
    matches: "^.+$"
    message: the workflow has no `name`
    help: Add a `name`. Without it, GitHub shows the workflow's file path.

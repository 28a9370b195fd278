version: 1
description: The instructions for coding agents exist, have a useful length, and mention only paths that exist.

facts:
  - id: has_agent_context
    any_file_exists: [AGENTS.md, CLAUDE.md, .cursorrules, GEMINI.md, .github/copilot-instructions.md]

rules:
  - id: agent-context-recommended
    kind: file_exists
    level: info
    paths: [AGENTS.md, CLAUDE.md, .cursorrules]
    root_only: true
    message: the root has no instructions for coding agents
    help: Add an AGENTS.md with the commands to build and test.

  - id: agent-context-non-stub
    kind: file_min_lines
    level: warning
    when: facts.has_agent_context
    paths: [AGENTS.md, CLAUDE.md, .cursorrules, GEMINI.md, .github/copilot-instructions.md]
    min: 10
    help: Add the commands to build and test, and the project's conventions.

  - id: agent-context-not-bloated
    kind: file_max_lines
    level: info
    when: facts.has_agent_context
    paths: [AGENTS.md, CLAUDE.md, .cursorrules, GEMINI.md, .github/copilot-instructions.md]
    max: 300
    help: An agent reads this whole file for every task. Move details into other files, and link to them.

  - id: agent-context-no-stale-paths
    kind: markdown_paths_resolve
    level: info
    when: facts.has_agent_context
    paths: [AGENTS.md, CLAUDE.md]
    prefixes: [src/, crates/, packages/, apps/, services/, docs/]

version: 1
description: "Nothing that coding agents tend to leave behind: spare copies, notes and debugging."

rules:
  - id: agent-no-versioned-duplicates
    kind: file_absent
    level: warning
    paths: ["**/*_old.*", "**/*_old", "**/*_new.*", "**/*_final.*", "**/*_FINAL.*", "**/*_copy.*", "**/*_backup.*", "**/*.copy.*"]
    message: the name suggests a spare copy of another file
    help: Keep one version. Git remembers the others.

  - id: agent-no-scratch-docs-at-root
    kind: file_absent
    level: warning
    paths: [PLAN.md, NOTES.md, ANALYSIS.md, SUMMARY.md, FIX.md, DECISION.md, TODO.md, SCRATCH.md, DEBUG.md, TEMP.md, WIP.md]
    root_only: true
    message: this looks like working notes
    help: Move what lasts into the docs or the issue tracker, and delete the rest.

  - id: agent-no-affirmation-prose
    kind: file_content_forbidden
    level: info
    paths:
      include: "**/*.{rs,ts,tsx,js,jsx,py,go,java,kt,rb,md}"
      exclude: ["**/*test*/**", "**/__tests__/**", "**/fixtures/**", "**/CHANGELOG*", "**/ROADMAP*", "**/*.snap"]
    pattern: "(?i)(you'?re absolutely right|excellent question|happy to help|great (point|question)|let me know if you need)"
    message: "`{{ctx.match}}` reads like a line from a chat"
    help: Delete it.

  - id: agent-no-console-log
    kind: file_content_forbidden
    level: warning
    paths:
      include: "**/*.{ts,tsx,js,jsx,mjs,cjs}"
      exclude: ["**/*.{test,spec}.*", "**/*test*/**", "**/__tests__/**", "**/fixtures/**", "**/*.config.*", "**/scripts/**", "**/website/**", "**/public/**", "**/demo/**", "**/demos/**", "**/examples/**", "**/vendor/**", "**/vendored/**", "**/third_party/**", "**/3rdparty/**", "**/.claude/**"]
    pattern: '(?:^|[\s;{(])console\.(log|debug|trace)\s*\('
    message: a debugging call to `console` is left in
    help: Delete it, or use the project's logger.

  - id: agent-no-debugger-statements
    kind: file_content_forbidden
    level: error
    paths:
      include: "**/*.{ts,tsx,js,jsx,mjs,cjs,py}"
      exclude: ["**/*.{test,spec}.*", "**/*test*/**", "**/__tests__/**", "**/fixtures/**", "**/scripts/**", "**/website/**", "**/public/**", "**/demo/**", "**/demos/**", "**/examples/**", "**/vendor/**", "**/vendored/**", "**/third_party/**", "**/3rdparty/**", "**/.claude/**"]
    pattern: '(?:^|[\s;{(])(debugger\s*;|breakpoint\s*\(\s*\))'
    message: a breakpoint is left in
    help: Delete it.

  - id: agent-no-model-todos
    kind: file_content_forbidden
    level: warning
    paths:
      include: "**/*.{rs,ts,tsx,js,jsx,py,go,java,kt,rb,scala,c,cc,cpp,h,hpp,md}"
      exclude: ["**/CHANGELOG*", "**/ROADMAP*", "**/cookbook/**", "**/*test*/**", "**/__tests__/**", "**/fixtures/**"]
    pattern: '(?i)\b(TODO|FIXME|XXX|HACK)\s*\(\s*(claude|gpt|copilot|cursor|gemini|codex|aider|chatgpt)\b'
    message: a task is assigned to a coding agent
    help: Do it, or give it to a person or an issue.

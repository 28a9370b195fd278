version: 1
description: "No leftovers from coding agents: backup copies, working notes and debugging code."

rules:
  - id: agent-no-versioned-duplicates
    kind: file_absent
    level: warning
    paths: ["**/*_old.*", "**/*_old", "**/*_new.*", "**/*_final.*", "**/*_FINAL.*", "**/*_copy.*", "**/*_backup.*", "**/*.copy.*"]
    message: the name looks like a backup copy of another file
    help: Keep one version. Older versions are in the git history.

  - id: agent-no-scratch-docs-at-root
    kind: file_absent
    level: warning
    paths: [PLAN.md, NOTES.md, ANALYSIS.md, SUMMARY.md, FIX.md, DECISION.md, TODO.md, SCRATCH.md, DEBUG.md, TEMP.md, WIP.md]
    root_only: true
    message: this looks like working notes
    help: Move anything that is still useful into the docs or the issue tracker, and delete the file.

  - id: agent-no-affirmation-prose
    kind: file_content_forbidden
    level: info
    paths:
      include: "**/*.{rs,ts,tsx,js,jsx,py,go,java,kt,rb,md}"
      exclude: ["**/*test*/**", "**/__tests__/**", "**/fixtures/**", "**/CHANGELOG*", "**/ROADMAP*", "**/*.snap"]
    pattern: "(?i)(you'?re absolutely right|excellent question|happy to help|great (point|question)|let me know if you need)"
    message: "`{{ctx.match}}` reads like a line from a chat"
    help: Delete the line.

  - id: agent-no-console-log
    kind: file_content_forbidden
    level: warning
    paths:
      include: "**/*.{ts,tsx,js,jsx,mjs,cjs}"
      exclude: ["**/*.{test,spec}.*", "**/*test*/**", "**/__tests__/**", "**/fixtures/**", "**/*.config.*", "**/scripts/**", "**/website/**", "**/public/**", "**/demo/**", "**/demos/**", "**/examples/**", "**/vendor/**", "**/vendored/**", "**/third_party/**", "**/3rdparty/**", "**/.claude/**"]
    pattern: '(?:^|[\s;{(])console\.(log|debug|trace)\s*\('
    message: this `console` call looks like leftover debugging code
    help: Delete the call, or use the project's logger.

  - id: agent-no-debugger-statements
    kind: file_content_forbidden
    level: error
    paths:
      include: "**/*.{ts,tsx,js,jsx,mjs,cjs,py}"
      exclude: ["**/*.{test,spec}.*", "**/*test*/**", "**/__tests__/**", "**/fixtures/**", "**/scripts/**", "**/website/**", "**/public/**", "**/demo/**", "**/demos/**", "**/examples/**", "**/vendor/**", "**/vendored/**", "**/third_party/**", "**/3rdparty/**", "**/.claude/**"]
    pattern: '(?:^|[\s;{(])(debugger\s*;|breakpoint\s*\(\s*\))'
    message: this is a leftover breakpoint
    help: Delete the line.

  - id: agent-no-model-todos
    kind: file_content_forbidden
    level: warning
    paths:
      include: "**/*.{rs,ts,tsx,js,jsx,py,go,java,kt,rb,scala,c,cc,cpp,h,hpp,md}"
      exclude: ["**/CHANGELOG*", "**/ROADMAP*", "**/cookbook/**", "**/*test*/**", "**/__tests__/**", "**/fixtures/**"]
    pattern: '(?i)\b(TODO|FIXME|XXX|HACK)\s*\(\s*(claude|gpt|copilot|cursor|gemini|codex|aider|chatgpt)\b'
    message: a task is assigned to a coding agent
    help: Do the task, assign it to a person, or move it to the issue tracker.

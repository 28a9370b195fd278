version: 1
description: The license text, notice and source headers of the Apache License 2.0.

rules:
  - id: apache-2-license-text-present
    kind: file_content_matches
    level: error
    paths: [LICENSE, LICENSE.md, LICENSE.txt, COPYING]
    pattern: 'Apache License,?\s*Version 2'
    message: this is not the text of the Apache License 2.0
    help: Paste the full text of the license into this file.

  - id: apache-2-notice-file-exists
    kind: file_exists
    level: warning
    paths: [NOTICE, NOTICE.md, NOTICE.txt]
    root_only: true
    message: the root has no NOTICE
    help: Add a NOTICE file with the attributions that redistributors must keep.

  - id: apache-2-source-has-license-header
    kind: file_header
    level: warning
    paths:
      include: "**/*.{rs,py,js,jsx,ts,tsx,go,java,kt,c,cc,cpp,h,hpp,hh,sh,rb,swift,scala}"
      exclude: ["**/vendor/**", "**/node_modules/**", "**/target/**", "**/build/**", "**/dist/**", "**/.cargo/**", "**/generated/**", "**/__generated__/**"]
    lines: 25
    pattern: 'Licensed (to the Apache Software Foundation|under the Apache License,?\s*Version 2)'
    message: the file has no Apache license header
    help: Start the file with the notice from the license's appendix.

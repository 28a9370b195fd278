version: 1
description: Licenses and copyright are marked as the REUSE specification requires.

rules:
  - id: reuse-licenses-dir-exists
    kind: dir_exists
    level: error
    paths: LICENSES
    message: the root has no LICENSES folder
    help: Put the text of each license in LICENSES/, named by its SPDX identifier.

  - id: reuse-source-has-spdx-identifier
    kind: file_header
    level: warning
    paths:
      include: "**/*.{rs,py,js,jsx,ts,tsx,go,java,kt,c,cc,cpp,h,hpp,hh,sh,rb,swift}"
      exclude: ["**/vendor/**", "**/node_modules/**", "**/target/**", "**/build/**", "**/dist/**", "**/.cargo/**"]
    lines: 10
    pattern: "SPDX-License-Identifier:"
    message: the file does not name its license
    help: Start the file with an `SPDX-License-Identifier:` comment.

  - id: reuse-source-has-copyright-text
    kind: file_header
    level: warning
    paths:
      include: "**/*.{rs,py,js,jsx,ts,tsx,go,java,kt,c,cc,cpp,h,hpp,hh,sh,rb,swift}"
      exclude: ["**/vendor/**", "**/node_modules/**", "**/target/**", "**/build/**", "**/dist/**", "**/.cargo/**"]
    lines: 10
    pattern: "SPDX-FileCopyrightText:"
    message: the file does not name its copyright holder
    help: Start the file with an `SPDX-FileCopyrightText:` comment.

version: 1
description: "A Maven or Gradle project: its build files, class file names and clean sources."

facts:
  - id: has_java
    any_file_exists: ["**/pom.xml", "**/build.gradle", "**/build.gradle.kts", "**/settings.gradle", "**/settings.gradle.kts"]

rules:
  - id: java-manifest-exists
    kind: file_exists
    level: error
    when: facts.has_java
    paths: [pom.xml, build.gradle, build.gradle.kts]
    root_only: true
    message: the root has no Maven or Gradle build file
    help: Add a pom.xml or a build.gradle.kts.

  - id: java-build-wrapper-committed
    kind: file_exists
    level: info
    when: facts.has_java
    paths: [mvnw, gradlew]
    root_only: true
    message: the root has no build wrapper
    help: Commit mvnw or gradlew, so that everyone builds with the same version.

  - id: java-no-tracked-target
    kind: dir_absent
    level: error
    when: facts.has_java
    paths: "**/target"
    git_tracked_only: true
    message: git tracks Maven's build folder

  - id: java-no-tracked-build
    kind: dir_absent
    level: error
    when: facts.has_java
    paths: "**/build"
    git_tracked_only: true
    message: git tracks Gradle's build folder

  - id: java-no-class-files
    kind: file_absent
    level: error
    when: facts.has_java
    paths: "**/*.class"
    git_tracked_only: true
    message: git tracks a compiled class

  - id: java-sources-pascal-case
    kind: filename_case
    level: warning
    when: facts.has_java
    paths:
      include: "**/*.java"
      exclude: ["**/package-info.java", "**/module-info.java"]
    case: pascal

  - id: java-sources-final-newline
    kind: final_newline
    level: info
    when: facts.has_java
    paths: "**/*.java"
    scope_filter: { has_ancestor: [pom.xml, build.gradle, build.gradle.kts] }
    fix: { file_append_final_newline: {} }

  - id: java-sources-no-trailing-whitespace
    kind: no_trailing_whitespace
    level: info
    when: facts.has_java
    paths: "**/*.java"
    scope_filter: { has_ancestor: [pom.xml, build.gradle, build.gradle.kts] }
    fix: { file_trim_trailing_whitespace: {} }

  - id: java-sources-no-bidi
    kind: no_bidi_controls
    level: error
    when: facts.has_java
    paths: "**/*.java"
    scope_filter: { has_ancestor: [pom.xml, build.gradle, build.gradle.kts] }

  - id: java-sources-no-zero-width
    kind: no_zero_width_chars
    level: error
    when: facts.has_java
    paths: "**/*.java"
    scope_filter: { has_ancestor: [pom.xml, build.gradle, build.gradle.kts] }

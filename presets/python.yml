version: 1
description: "A Python project: its manifest, lockfile, module names and clean sources."

facts:
  - id: has_python
    any_file_exists: ["**/pyproject.toml", "**/setup.py", "**/setup.cfg", "**/requirements.txt"]

rules:
  - id: python-manifest-exists
    kind: file_exists
    level: error
    when: facts.has_python
    paths: [pyproject.toml, setup.py, setup.cfg]
    root_only: true
    message: the root has no Python manifest
    help: Add a pyproject.toml.

  - id: python-has-lockfile
    kind: file_exists
    level: warning
    when: facts.has_python
    paths: [uv.lock, poetry.lock, Pipfile.lock, pdm.lock]
    root_only: true
    message: the root has no lockfile
    help: Lock the dependencies with uv, Poetry, Pipenv or PDM, and commit the result.

  - id: python-pyproject-declares-name
    kind: toml_path_matches
    level: warning
    when: facts.has_python
    paths: pyproject.toml
    path: "$.project.name"
    matches: "^[A-Za-z][A-Za-z0-9._-]*$"
    help: Set `name` under `[project]`.

  - id: python-pyproject-declares-requires-python
    kind: toml_path_matches
    level: info
    when: facts.has_python
    paths: pyproject.toml
    path: "$.project['requires-python']"
    matches: "^.+$"
    help: Set `requires-python` under `[project]`, so that installers choose a release that works with the user's Python version.

  - id: python-module-snake-case
    kind: filename_case
    level: info
    when: facts.has_python
    paths: ["*.py", src/**/*.py]
    case: snake

  - id: python-sources-final-newline
    kind: final_newline
    level: info
    when: facts.has_python
    paths:
      include: "**/*.py"
      exclude: [tests/fixtures/**, "**/testdata/**", Lib/test/**, crates/**/resources/**]
    scope_filter: { has_ancestor: [pyproject.toml, setup.py, requirements.txt] }
    fix: { file_append_final_newline: {} }

  - id: python-sources-no-trailing-whitespace
    kind: no_trailing_whitespace
    level: info
    when: facts.has_python
    paths:
      include: "**/*.py"
      exclude: [tests/fixtures/**, "**/testdata/**", Lib/test/**, crates/**/resources/**]
    scope_filter: { has_ancestor: [pyproject.toml, setup.py, requirements.txt] }
    fix: { file_trim_trailing_whitespace: {} }

  - id: python-sources-no-bidi
    kind: no_bidi_controls
    level: error
    when: facts.has_python
    paths: "**/*.py"
    scope_filter: { has_ancestor: [pyproject.toml, setup.py, requirements.txt] }

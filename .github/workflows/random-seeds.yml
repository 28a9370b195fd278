# The property tests have fixed seeds, so that a pull request never fails by chance. This run tries new inputs.
name: Random seeds

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  property-tests:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: git grep -l '"fast-check"' -- 'test/*.test.js' | xargs npm test --
        env: { RANDOM_SEEDS: 1 }

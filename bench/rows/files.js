import { corpus } from "../corpora.js";
import { peers } from "../peers.js";
import { check, configFile, contentRules, cycleRules, healthRules, nameRules, prints } from "../sides.js";

const LS_LINT = `ls: { .dir: kebab-case, .ts: kebab-case, .json: kebab-case, .md: kebab-case }
ignore: [.git, .espalier]
`;

export default [
  {
    name: "names",
    title: "file and folder names, tree100k",
    goal: 0.68,
    limit: 0.85,
    sides() {
      const cwd = corpus("tree100k");
      const command = [...peers.lsLint(), "-config", configFile("ls-lint.yml", LS_LINT)];
      return {
        ours: check(cwd, { name: "names", rules: nameRules, findings: 100 }),
        theirs: { label: "ls-lint", cwd, command, verify: prints("BadName", 100) },
      };
    },
  },
  {
    name: "contents",
    title: "five content rules on every file against one search, tree100k",
    goal: 1.9,
    limit: 2.4,
    sides() {
      const cwd = corpus("tree100k");
      return {
        ours: check(cwd, { name: "contents", rules: contentRules, findings: 100 }),
        theirs: {
          label: "rg",
          cwd,
          command: [...peers.ripgrep(), "-l", "TODO", "."],
          verify: prints("BadName", 100),
        },
      };
    },
  },
  {
    name: "scaling",
    title: "names, contents and cycles, 1,000,000 files against 100,000",
    limit: 10,
    memoryLimit: 600,
    sides() {
      const rules = [...nameRules, ...contentRules, ...cycleRules];
      const side = (label, findings) => ({
        ...check(corpus(label), { name: "scaling", rules, findings }),
        label,
      });
      return { ours: side("tree1m", 2000), theirs: side("tree100k", 200) };
    },
  },
  {
    name: "packages",
    title: "orphans, unresolved imports and cycles, 3,000 workspace packages against 300",
    limit: 10,
    sides() {
      const side = (label) => ({
        ...check(corpus(label), { name: "packages", rules: healthRules, findings: 0 }),
        label,
      });
      return { ours: side("packages3k"), theirs: side("packages300") };
    },
  },
];

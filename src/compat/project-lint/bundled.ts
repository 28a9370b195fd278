/** What project-lint's bundled rule ids allow, as keys of a `tree`. A folder may contain anything. */
export const BUNDLED_RULES: Readonly<Record<string, readonly string[]>> = {
  projectlint_root: [".projectlintrc{,.json,.yaml,.yml}"],
  git_root: [".git/", ".gitignore"],
  basic_root: ["README.md", "LICENSE", "CHANGELOG.md", "CONTRIBUTING.md", "AUTHORS"],
  ide_roots: [".vscode/", ".idea/", ".editorconfig"],
  env_root: [".env{,.*}"],
  node_root: ["node_modules/", "package.json"],
  npm_root: ["$node_root", "package-lock.json", "npm-shrinkwrap.json", ".npmrc"],
  yarn_root: ["$node_root", "yarn.lock"],
  pnpm_root: ["$node_root", "pnpm-lock.yaml"],
  bun_root: ["$node_root", "bunfig.toml", "bun-lock.json", "bun.lockb"],
  nvm_root: [".nvmrc", ".node-version"],
  ts_root: ["tsconfig{,.*}.json", "tsconfig.*.tsbuildinfo"],
  eslint_root: [".eslintrc{,.*}", "eslint.config{,.*}.{js,mjs,cjs}", ".eslintignore", ".eslintcache"],
  prettier_root: [".prettierrc{,.*}", ".prettierignore"],
  stylelint_root: [".stylelintrc{,.*}", ".stylelintignore"],
  babel_root: ["babel{,.*}.{js,json}"],
  jest_root: ["coverage/", "jest.*.{js,mjs,cjs,ts}"],
  webpack_root: ["webpack*.{js,ts}"],
  vite_root: ["vite.config.{js,cjs,mjs,ts}"],
  moon_root: ["moon.{yml,yaml,json}", ".moon/"],
  lintstaged_root: [
    ".lintstagedrc{,.json,.yaml,.yml,.mjs,.cjs,.js}",
    "lint-staged.config.{mjs,cjs,js}",
    ".husky/",
  ],
};

/** `rules.yml` is the name that project-lint's README gives the file. */
export function isBundledFile(path: string): boolean {
  return /(?:^|[/\\])node_modules[/\\]project-lint[/\\]extends[/\\](?:node|rules)\.yml$/.test(path);
}

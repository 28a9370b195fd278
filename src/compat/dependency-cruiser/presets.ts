// dependency-cruiser's presets are built in, so that users can uninstall its package.
const SCRIPT_OR_JSON = "(?:js|cjs|mjs|ts|cts|mts|json)";

const RECOMMENDED = [
  {
    name: "no-orphans",
    severity: "warn",
    comment: "Use this file, or delete it.",
    from: {
      orphan: true,
      pathNot: [
        `(^|/)[.][^/]+[.]${SCRIPT_OR_JSON}$`,
        "[.]d[.][cm]?ts$",
        "(^|/)tsconfig[.]json$",
        `(^|/)(?:babel|webpack)[.]config[.]${SCRIPT_OR_JSON}$`,
      ],
    },
  },
  { name: "no-circular", severity: "error", to: { circular: true } },
  {
    name: "no-deprecated-core",
    severity: "error",
    comment: "Node has deprecated this module. Use its successor.",
    to: { dependencyTypes: ["core"], path: "^(?:punycode|domain|constants|sys|_linklist|_stream_wrap)$" },
  },
  {
    name: "no-duplicate-dep-types",
    severity: "warn",
    comment: "List the package in one section of package.json only.",
    to: { moreThanOneDependencyType: true, dependencyTypesNot: ["type-only"] },
  },
  {
    name: "no-non-package-json",
    severity: "error",
    comment: "Add the package to package.json.",
    to: { dependencyTypes: ["npm-no-pkg", "npm-unknown"] },
  },
  {
    name: "not-to-deprecated",
    severity: "warn",
    comment: "This package is deprecated. Upgrade or replace it.",
    to: { dependencyTypes: ["deprecated"] },
  },
  {
    name: "not-to-unresolvable",
    severity: "error",
    comment: "Correct the path, or add the package to package.json.",
    to: { couldNotResolve: true },
  },
];

const SEVERITIES: Record<string, string | undefined> = {
  recommended: undefined,
  "recommended-strict": "error",
  "recommended-warn-only": "warn",
};

/** The built-in config for a name such as `dependency-cruiser/configs/recommended`. */
export function presetNamed(specifier: string): object | undefined {
  const name = /(?:^|\/)dependency-cruiser\/configs\/([\w-]+)(?:\.c?js)?$/.exec(specifier)?.[1];
  if (name === undefined || !Object.hasOwn(SEVERITIES, name)) return undefined;
  return { forbidden: RECOMMENDED.map((rule) => ({ ...rule, severity: SEVERITIES[name] ?? rule.severity })) };
}

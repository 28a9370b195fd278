import { corpus } from "../corpora.js";
import { check } from "../sides.js";

/** Each module is an element with a policy of its own, which allows all but one of its imports. */
function side(name, count) {
  const names = Array.from({ length: count }, (_, index) => `m${index}`);
  const rule = {
    kind: "boundaries",
    elements: Object.fromEntries(names.map((module) => [module, `src/${module}/**`])),
    default: "deny",
    policies: names.map((from, index) => ({
      from,
      allow: [0, 1, 2].map((step) => names[(index + step) % count]),
    })),
  };
  return { ...check(corpus(name), { name, rules: [rule], findings: count }), label: `${count} modules` };
}

export default [
  {
    name: "policies",
    title: "twice the modules and policies",
    limit: 3,
    sides: () => ({ ours: side("modules4k", 4000), theirs: side("modules2k", 2000) }),
  },
];

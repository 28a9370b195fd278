/** A name that would be markup in every picture format. */
export const TRAP = `<img src=x onerror=alert(1)>"]&amp;.ts`;

export const layeredProject = {
  "espalier.json": { version: 1, rules: [{ kind: "layers", layers: ["app", "parts/*", "base"] }] },
  "app/main.ts": 'import "../parts/cart/ui/view";\nimport "../parts/user/name";',
  "parts/cart/ui/view.ts": 'import "../total";',
  "parts/cart/total.ts": 'import "../../base/money";',
  "parts/user/name.ts": "",
  "base/money.ts": '\nimport "../app/main";',
  [`base/${TRAP}`]: 'import "./money";',
};

import { analyze } from "@typescript-eslint/scope-manager";
import { visitorKeys } from "oxc-parser";
import { walkSyntax } from "../../../../src/model/languages/javascript/syntax/parser.ts";
import { analyseScopes } from "../../../../src/model/languages/javascript/syntax/scopes.ts";

const describe = (name, starts, written) =>
  `${name}: used at ${[...new Set(starts)].sort((a, b) => a - b).join()}; assigned at ${written.join()}`;

/** Each top-level name with its references. */
export function ownBindings(program) {
  return Array.from(analyseScopes(program.body).bindings, ([name, { references }]) => {
    const starts = (list) => list.map(({ node }) => node.start);
    return describe(name, starts(references), starts(references.filter(({ action }) => action === "write")));
  }).sort();
}

/** The same from the library, which counts an initialiser as a reference, and gives a class's name an inner scope. */
export function libraryBindings(program) {
  walkSyntax(program, (node) => (node.range = [node.start, node.end]));
  const options = { sourceType: "module", lib: [], jsxPragma: null, childVisitorKeys: visitorKeys };
  const manager = analyze(program, options);
  return manager.scopes[1].variables
    .map(({ name, defs, identifiers }) => {
      const references = [...new Set(defs.flatMap(({ node }) => manager.getDeclaredVariables(node)))]
        .filter((variable) => variable.identifiers.some((identifier) => identifiers.includes(identifier)))
        .flatMap((variable) => variable.references)
        .filter(({ identifier }) => !identifiers.includes(identifier));
      const starts = (list) => [...new Set(list.map(({ identifier }) => identifier.start))];
      return describe(name, starts(references), starts(references.filter((each) => each.isWrite())));
    })
    .sort();
}

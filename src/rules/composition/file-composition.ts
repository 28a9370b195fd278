import type { Project } from "../../model/project/project.ts";
import { isAboveRoot, isWithin, joinPath, relativePath, stem } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import type { Finding, Fix } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { type ParsedFile, parsedFile } from "../../kind/parsed-file.ts";
import { declarationsIn, type Declared } from "../../analysis/composition/declarations.ts";
import { compileLayout, type FileLayout, type Rank } from "../../analysis/composition/layout.ts";
import { type Block, blocksOf, orderedBlocks } from "../../analysis/composition/order.ts";
import { aliases, innerAliases, options, type DeclarationScope } from "../../analysis/composition/schema.ts";

export default defineKind({
  summary: "Files contain only the allowed declarations, with the required names and in the required order.",
  peer: {
    tool: "eslint-plugin-project-structure",
    prefer: "`export_matches_filename` and `no_default_exports`, where they are enough",
  },
  description:
    "The options are the same as for `file-composition` in eslint-plugin-project-structure. The fix " +
    "reorders a file in one pass. Comments move with their declaration, and directives and imports stay at " +
    "the top. The fix is skipped if the new order would read a value before it is set.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options,
  aliases,
  innerAliases,
  examples: [
    {
      rule: {
        filesRules: [
          {
            filePattern: "src/**/*.tsx",
            rules: [
              { selector: ["type", "interface"], format: "{FileName}Props", positionIndex: 0 },
              { selector: "function", scope: "fileExport", format: "{FileName}", positionIndex: 1 },
            ],
          },
        ],
      },
      good: { "src/user-card.tsx": "type UserCardProps = {};\nexport function UserCard() {}\n" },
      bad: {
        "src/user-card.tsx": "type Props = {};\nexport function UserCard() {}\n",
        "src/user-list.tsx": "export function UserList() {}\ntype UserListProps = {};\n",
      },
    },
  ],
  prepare({ filesRules, regexParameters, projectRoot }, { place }) {
    const base = joinPath(projectRoot);
    if (isAboveRoot(base)) throw place.at("projectRoot").error("this folder is outside the project");
    const layouts = filesRules.map((entry, i) =>
      compileLayout(entry, regexParameters, place.at("filesRules", i)),
    );
    return { base, layouts };
  },
  idleParts({ project: { tree }, options: { base, layouts } }) {
    return layouts.flatMap(({ matches }, index) =>
      tree.files.some((path) => isWithin(path, base) && matches(relativePath(base, path)))
        ? []
        : `the \`filePattern\` of \`filesRules[${index}]\``,
    );
  },
  checkFile({ path }, { project, options: { base, layouts } }) {
    if (!isWithin(path, base)) return undefined;
    const relative = relativePath(base, path);
    const layout = layouts.find(({ matches }) => matches(relative));
    if (!layout || layout.demands.length + layout.limits.length + layout.closed.size === 0) return undefined;
    const file = parsedFile(project, path);
    if (!file) return undefined;

    const declarations = declarationsIn(file.tree.program);
    const { findings, ranks } = checkNames(file, declarations, layout);
    const blocks = ranks.size === 0 ? [] : blocksOf(file.tree.program, declarations, ranks);
    // The fix parses the file again, so that a finding does not keep the syntax tree in memory.
    const fix = fixOnce(project, path, layout);
    return [...findings, ...checkLimits(declarations, layout), ...checkOrder(file, blocks, fix)];
  },
});

const SCOPE_WORDS: Record<DeclarationScope, string> = {
  fileExport: "exported",
  fileRoot: "top-level",
  nestedSelectors: "nested",
};

function checkNames(file: ParsedFile, declarations: readonly Declared[], layout: FileLayout) {
  const findings: Finding[] = [];
  const ranks = new Map<Declared, Rank>();
  const fileName = stem(file.path);
  for (const declared of declarations) {
    const { name, selector, scope } = declared;
    const demands = layout.demands.filter((demand) => demand.covers(declared));
    const closed = layout.closed.get(scope);
    if (demands.length === 0 && closed) {
      findings.push({
        ...file.at(declared.nameSpan),
        message: closed[selector] ?? `${SCOPE_WORDS[scope]} ${titleOf(declared)} is not allowed in this file`,
        help: `Move the declaration to another file, or add a rule for \`${selector}\` in \`${scope}\`.`,
        ...about(declared, "prohibited"),
      });
    }
    if (demands.length === 0 || name === undefined) continue;

    const accepting = demands.filter((demand) => demand.accepts(name, fileName));
    const rank = accepting.find((demand) => demand.rank)?.rank;
    if (rank && declared.statement) ranks.set(declared, rank);
    if (accepting.length > 0) continue;
    const formats = new Set(demands.flatMap((demand) => demand.formats(fileName)));
    const expected = listed(
      [...formats].map((format) => `\`${format}\``),
      "or",
    );
    findings.push({
      ...file.at(declared.nameSpan),
      message: `${SCOPE_WORDS[scope]} ${titleOf(declared)} does not match ${expected}`,
      help: "Rename the declaration.",
      ...about(declared, "name"),
    });
  }
  return { findings, ranks };
}

function checkLimits(declarations: readonly Declared[], { limits }: FileLayout): Finding[] {
  const broken = limits.flatMap(({ selectors, min, max }) => {
    const count = declarations.filter((each) => each.statement && selectors.includes(each.selector)).length;
    if (count >= min && count <= max) return [];
    const bound = count < min ? `at least ${min}` : `at most ${max}`;
    return [`${count} of kind ${listed(selectors, "or")} (expected ${bound})`];
  });
  if (broken.length === 0) return [];
  return [
    {
      message: `wrong number of top-level declarations: ${listed(broken, "and")}`,
      help: "Move the extra declarations to another file, or add the missing declarations.",
      identity: { subject: "limits" },
    },
  ];
}

function checkOrder(file: ParsedFile, blocks: readonly Block[], fix: () => Promise<Fix>): Finding[] {
  const slots = orderedBlocks(blocks).filter(({ fixed }) => !fixed);
  const wanted = new Map(slots.map((block, slot) => [block, slot]));
  return blocks
    .filter(({ fixed }) => !fixed)
    .flatMap((block, actual) => {
      const slot = wanted.get(block)!;
      if (!block.rank || !block.declared || slot === actual) return [];
      const previous = slots[slot - 1]?.declared;
      const place =
        slot === 0 ? "first" : previous ? `after \`${previous.name}\`` : `as statement ${slot + 1}`;
      return {
        ...file.at(block.declared.span),
        message: `the ${titleOf(block.declared)} is out of order: it belongs ${place}`,
        help: "Run `espalier fix` to reorder the declarations.",
        ...about(block.declared, "position"),
        fix,
      };
    });
}

/** All of a file's order findings share one fix. */
function fixOnce(project: Project, path: string, layout: FileLayout): () => Promise<Fix> {
  const compute = async (): Promise<Fix> => {
    const { reorder } = await import("../../analysis/composition/reorder.ts");
    const file = parsedFile(project, path)!;
    const declarations = declarationsIn(file.tree.program);
    const blocks = blocksOf(file.tree.program, declarations, checkNames(file, declarations, layout).ranks);
    return reorder(file, blocks, orderedBlocks(blocks));
  };
  let fix: Promise<Fix> | undefined;
  return () => (fix ??= compute());
}

function titleOf({ selector, name }: Declared): string {
  return name === undefined ? `destructuring ${selector}` : `${selector} \`${name}\``;
}

function about({ selector, name = "" }: Declared, problem: string): Pick<Finding, "context" | "identity"> {
  return { context: { name, selector }, identity: { subject: `${problem} ${selector} ${name}` } };
}

import * as v from "valibot";
import type { Place } from "../../support/documents/place.ts";
import { validate } from "../../support/documents/validate.ts";
import { globIndexes } from "../../model/project/find-paths.ts";
import type { Project } from "../../model/project/project.ts";
import { compareText } from "../../support/paths.ts";
import { type Condition, parseCondition } from "../../support/when/parse.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Context, Kind, Rule, Setup } from "../../kind/kind.ts";
import { compiled } from "../../kind/options.ts";
import { fillFields, fillGlob, fillTokens, hasTokens } from "./tokens.ts";

export const condition = v.pipe(v.string(), compiled(parseCondition));

/** The path that fills the tokens when a nested rule is built only to validate its options. */
const SAMPLE_PATH = "folder/name.ext";

/** A rule under a loop's `require`, which runs once for each entry. */
export class NestedRule {
  readonly when: Condition | undefined;
  readonly #template: Rule;
  /** Distinguishes this rule from the loop's other rules in a finding's identity. */
  readonly #label: string;
  /** The rule's fields. Set only if its options contain tokens, so that it must be built again for each entry. */
  readonly #varying: Record<string, unknown> | undefined;

  private constructor(template: Rule, label: string, when?: Condition, varying?: Record<string, unknown>) {
    this.#template = template;
    this.#label = label;
    this.when = when;
    this.#varying = varying;
  }

  static async build(written: Record<string, unknown>, loop: Setup, place: Place): Promise<NestedRule> {
    // Findings carry the loop's id and link, and have no fixes.
    const { fix: _fix, when, paths, message, help, ...options } = written;
    const fields = { ...options, id: loop.id, paths, message, help };
    const template = await build(
      { ...(await fillFields(fields, SAMPLE_PATH, loop)), paths, message, help },
      loop,
      place,
    );
    const varies = hasTokens(JSON.stringify(options));
    return new NestedRule(
      template,
      labelOf(template.kindName, template.globs, options),
      validate(v.optional(condition), when, place.at("when")),
      varies ? fields : undefined,
    );
  }

  get runsCode(): boolean {
    return this.#template.kind.runsCode === true;
  }

  async check(entry: string, context: Context<unknown>): Promise<Finding[]> {
    const { project } = context;
    const template = this.#template;
    const rule = await this.#filled(entry, project);
    const files = rule.kind.checkFile && globIndexes(project).files.matching(rule.globs, rule.matches);
    const indexed = { ...rule, kind: withIndexedPaths(rule.kind) };
    return (await context.runNested(indexed, files)).map((finding) => ({
      ...finding,
      path: finding.path ?? entry,
      level: finding.level ?? (template.spec.fields.level === undefined ? undefined : template.level),
      fix: undefined,
      keepMessage: finding.keepMessage === true || rule.message !== undefined,
      identity: this.#identity(finding, entry),
    }));
  }

  /** Identifies the nested rule and the entry. The entry goes in `paths`, so that a baseline can follow a move. */
  #identity({ path, identity }: Finding, entry: string): Finding["identity"] {
    // The subject of a finding without a path is its globs. They contain the entry's path, so use only the label.
    if (path === undefined) return { subject: this.#label };
    const { paths = [], isGroup, subject = "" } = identity ?? {};
    return {
      paths: isGroup || path === entry ? paths : [...paths, entry],
      isGroup,
      subject: `${this.#label} ${subject}`.trim(),
    };
  }

  async #filled(entry: string, project: Project): Promise<Rule> {
    const template = this.#template;
    if (this.#varying)
      return build(await fillFields(this.#varying, entry, template), template, template.place);
    const globs = template.globs.map((glob) => fillGlob(glob, entry));
    return {
      ...template,
      globs,
      matches: globIndexes(project).files.matcher(globs),
      message: template.message && fillTokens(template.message, entry),
      help: template.help && fillTokens(template.help, entry),
    };
  }
}

/**
 * Joins the kind, its globs and its string options. Numbers are left out, so that changing a limit does not make
 * baselined findings new.
 */
function labelOf(kind: string, globs: readonly string[], options: Record<string, unknown>): string {
  const texts = Object.entries(options)
    .filter(([name, value]) => name !== "kind" && name !== "level" && typeof value === "string")
    .sort(([a], [b]) => compareText(a, b))
    .map(([, value]) => String(value));
  return [kind, ...globs, ...texts].join(" ");
}

/** The rule is marked `inherited`, like a preset's rule, so that it gets no notice when it matches nothing. */
async function build(fields: Record<string, unknown>, outer: Setup, place: Place): Promise<Rule> {
  return (await outer.buildNested({ fields, place, inherited: true, mayLeaveRoot: outer.mayLeaveRoot }))!;
}

/** The same kind, but its files and folders are looked up instead of filtered out of the whole tree. */
function withIndexedPaths(kind: Kind): Kind {
  if (!kind.check) return kind;
  return {
    ...kind,
    check(context) {
      const { project, rule, selects } = context;
      const lookUp = (type: "files" | "folders") => {
        let paths: string[] | undefined;
        return { get: () => (paths ??= globIndexes(project)[type].matching(rule.globs, selects)) };
      };
      return kind.check!(
        Object.create(context, { files: lookUp("files"), folders: lookUp("folders") }) as typeof context,
      );
    },
  };
}

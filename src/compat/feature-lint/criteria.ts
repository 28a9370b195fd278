import { UserError } from "../../support/errors.ts";

/** `*` matches any name. `&` means the same feature or type as the owner of the rule. */
export interface Criterion {
  /** The original text, if the criterion was written as a string. */
  text?: string;
  allows: boolean;
  features: string[];
  types: string[];
  blocks: string[];
  /** `@block` alone matches only within the owner's type. Features without a type count as the same type. */
  impliesOwnType?: boolean;
}

const SHAPE = /^\s*(!?)([^:@]*)(?::([^:@]*))?(?:@([^:@]*))?$/;
const NAME = /^(?:[*&]|[^\s,{}!*&]+)$/;

/** Reads `[!][features][:types][@blocks]`. */
export function parseCriterion(text: string): Criterion {
  const refuse = (reason: string): UserError =>
    new UserError(`\`${text}\` is not a valid criterion: ${reason}`, {
      help: "Write `[!][features][:types][@blocks]`, each part as `*`, `&`, a name or `{a, b}`.",
    });
  const names = (part: string | undefined): string[] | undefined => {
    if (part === undefined) return undefined;
    const items = part
      .trim()
      .replace(/^\{(.*)\}$/s, "$1")
      .split(",")
      .map((item) => item.trim());
    const bad = items.find((item) => !NAME.test(item));
    if (bad !== undefined) throw refuse(bad === "" ? "a name is missing" : `\`${bad}\` is not a name`);
    return items;
  };

  const match = SHAPE.exec(text);
  if (!match) throw refuse("its parts are repeated or out of order");
  const features = match[2]!.trim() === "" ? undefined : names(match[2]);
  const [types, blocks] = [names(match[3]), names(match[4])];
  if (!features && !types && !blocks) throw refuse("it is empty");
  if (blocks?.includes("&")) throw refuse("`&` can be used for a feature or a type, but not for a block");
  const impliesOwnType = !features && !types;
  return {
    text,
    allows: match[1] === "",
    features: features ?? ["*"],
    types: types ?? [impliesOwnType ? "&" : "*"],
    blocks: blocks ?? ["*"],
    ...(impliesOwnType && { impliesOwnType }),
  };
}

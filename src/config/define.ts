import type * as v from "valibot";
import type { commonFields } from "../kind/common-fields.ts";
import type { families } from "../rules/registry.ts";
import type { configSchema } from "./schema.ts";

type Input<Entries extends v.ObjectEntries> = v.InferInput<v.StrictObjectSchema<Entries, undefined>>;

type CommonFields = Omit<Input<typeof commonFields>, "kind">;

type AliasOf<Name, Aliases> = {
  [Alias in keyof Aliases]: Name extends Aliases[Alias] ? Alias : never;
}[keyof Aliases];

/** A key that has an alias may be written either way, so neither is required. */
type WithAliases<Fields, Aliases> = Omit<Fields, Aliases[keyof Aliases] & string> & {
  [
    Key in keyof Fields as Key extends Aliases[keyof Aliases] ? Key | AliasOf<Key, Aliases> : never
  ]?: Fields[Key];
};

type WithInnerAliases<Value, Aliases> = Value extends string
  ? Value | AliasOf<Value, Aliases>
  : Value extends readonly (infer Item)[]
    ? WithInnerAliases<Item, Aliases>[]
    : Value extends object
      ? WithAliases<{ [Key in keyof Value]: WithInnerAliases<Value[Key], Aliases> }, Aliases>
      : Value;

type RuleOf<Name, Loader> = Loader extends () => Promise<{
  default: {
    options: infer Entries extends v.ObjectEntries;
    aliases?: infer Outer;
    innerAliases?: infer Inner;
  };
}>
  ? { kind: Name } & WithAliases<
      CommonFields &
        ([keyof Inner] extends [never] ? Input<Entries> : WithInnerAliases<Input<Entries>, Inner>),
      Omit<Outer, keyof Entries>
    >
  : never;

type RulesOf<Family> = { [Name in keyof Family]: RuleOf<Name, Family[Name]> }[keyof Family];

type Families = typeof families;

/** A rule of any kind, with that kind's options. */
export type RuleConfig = { [Name in keyof Families]: RulesOf<Families[Name]> }[keyof Families];

/** Overrides an earlier rule, or uses a template. */
type PartialRule = CommonFields & { kind?: never; [option: string]: unknown } & (
    | { id: string }
    | { extends_template: string }
  );

export type UserConfig = Omit<v.InferInput<typeof configSchema>, "rules"> & {
  rules?: (RuleConfig | PartialRule)[];
};

/** Adds type checking and completion to a config in TypeScript or JavaScript. */
export function defineConfig(config: UserConfig): UserConfig {
  return config;
}

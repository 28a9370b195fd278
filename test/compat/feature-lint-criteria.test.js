import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCriterion } from "../../src/compat/feature-lint/criteria.ts";
import { UserError } from "../../src/support/errors.ts";

const SEED = { seed: 15, numRuns: 1000 };

test.each([
  ["*", "+ * * *"],
  ["!*", "- * * *"],
  ["@m", "+ * & m"],
  ["*@m", "+ * * m"],
  [":*@m", "+ * * m"],
  ["&@m", "+ & * m"],
  [":&", "+ * & *"],
  ["!a/b:t@m", "- a/b t m"],
  ["{a, &}:t,u@{m}", "+ a,& t,u m"],
])("`%s` means `%s`", (text, meaning) => {
  const { allows, features, types, blocks } = parseCriterion(text);
  expect([allows ? "+" : "-", features, types, blocks].join(" ")).toBe(meaning);
});

test.each(["", "!", "!!a", "a*", "a b", "a,", "{a", "{}", "a:", "@", "@&", "@m:t", "a:t:u"])(
  "`%s` is refused",
  (text) => {
    expect(() => parseCriterion(text)).toThrow(`\`${text}\` is not a valid criterion`);
  },
);

test("every well-formed criterion reads back as it was built", () => {
  const name = fc.constantFrom("a", "ui-cart", "shop/cart", "é_1", "*");
  const part = (item) =>
    fc.record({
      names: fc.array(item, { minLength: 1, maxLength: 3 }),
      braces: fc.boolean(),
      gap: fc.constantFrom(",", ", "),
    });
  const spell = ({ names, braces, gap }) => (braces ? `{${names.join(gap)}}` : names.join(gap));
  const owned = fc.oneof(name, fc.constant("&"));
  fc.assert(
    fc.property(
      fc.boolean(),
      part(owned),
      fc.option(part(owned)),
      fc.option(part(name)),
      (allows, features, types, blocks) => {
        const text = `${allows ? "" : "!"}${spell(features)}${types ? `:${spell(types)}` : ""}${blocks ? `@${spell(blocks)}` : ""}`;
        expect(parseCriterion(text)).toEqual({
          text,
          allows,
          features: features.names,
          types: types?.names ?? ["*"],
          blocks: blocks?.names ?? ["*"],
        });
      },
    ),
    SEED,
  );
});

test("any other text gives clean names or a user's error", () => {
  const outcomeOf = (text) => {
    try {
      const { features, types, blocks } = parseCriterion(text);
      return [...features, ...types, ...blocks].every((name) => /^(?:[*&]|[ab]+)$/.test(name))
        ? "read"
        : text;
    } catch (error) {
      return error instanceof UserError ? "refused" : error;
    }
  };
  const texts = fc.sample(
    fc.string({ unit: fc.constantFrom(..."ab!*&:@{}, \n".split("")), maxLength: 9 }),
    SEED,
  );
  expect(new Set(texts.map(outcomeOf))).toEqual(new Set(["read", "refused"]));
});

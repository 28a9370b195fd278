// What a name at the top level of the file refers to.
import { endsExpression } from "./expressions";
import { allocateZeros } from "./memory";
import { doubtExports } from "./output";
import { Kind, lastUseOf, NO_TOKEN, Token } from "./tokens";
import { mayDeclare } from "./values";
import { ALL, DEFAULT, NO_WORD, REQUIRE, Role, Word } from "./words";

@unmanaged
export class Binding {
  isType: bool;
  /** The specifier, if the name comes from another file. */
  source: Token;
  imported: Word;
  /** The token that gave the name this meaning. */
  declaration: Token;
}

export function bindingFrom(source: Token, imported: Word, isType: bool = false): Binding {
  const binding = allocateZeros<Binding>();
  binding.source = source;
  binding.imported = imported;
  binding.isType = isType;
  return binding;
}

export const OWN_VALUE = bindingFrom(NO_TOKEN, NO_WORD);
export const OWN_TYPE = bindingFrom(NO_TOKEN, NO_WORD, true);

export function bind(name: Token, binding: Binding): void {
  if (name.word.binding !== 0) doubtExports();
  binding.declaration = name;
  name.word.binding = changetype<usize>(binding);
}

/** A value takes precedence over a type of the same name. */
export function bindingOf(word: Word): Binding {
  const imported = changetype<Binding | null>(word.binding);
  let isType = false;
  let mayBeValue = false;
  for (let use = lastUseOf(word); use.exists; use = use.earlierUse) {
    if (use.kind !== Kind.Name || (imported && use === imported.declaration)) continue;
    if (use.parent.exists) mayBeValue = mayBeValue || (mayDeclare(use) && mayBeInTopLevelPattern(use));
    else if (use.previous.has(Role.DeclaresType) && !use.startsLine)
      isType = isType || !use.previous.previous.is(DEFAULT);
    else if (use.previous.has(Role.DeclaresValue) && !imported && !use.previous.previous.is(DEFAULT))
      return OWN_VALUE;
    else mayBeValue = mayBeValue || mayDeclare(use);
  }
  if (mayBeValue && (imported !== null || isType)) doubtExports();
  return imported ? imported : isType ? OWN_TYPE : OWN_VALUE;
}

function mayBeInTopLevelPattern(token: Token): bool {
  while (token.parent.kind === Kind.Brace || token.parent.kind === Kind.Bracket) token = token.parent;
  return (
    !token.parent.exists && (token.previous.has(Role.DeclaresVariables) || token.previous.kind === Kind.Comma)
  );
}

/** What an expression refers to: a name in the file, `require("a")`, `require("a").b`, or a new value. */
export function bindingOfValue(first: Token): Binding {
  if (first.kind === Kind.Paren && (endsExpression(first.after) || first.next.is(REQUIRE))) doubtExports();
  if (first.kind === Kind.Name && endsExpression(first.next)) return bindingOf(first.word);
  const specifier = first.next.next;
  if (!first.is(REQUIRE) || first.next.kind !== Kind.Paren || !specifier.isLiteralText) return OWN_VALUE;
  if (specifier.next.kind !== Kind.Close) doubtExports();
  const after = first.next.after;
  if (endsExpression(after)) return bindingFrom(specifier, ALL);
  const isMember =
    after.kind === Kind.Dot && after.end === after.start + 1 && endsExpression(after.next.next);
  return isMember ? bindingFrom(specifier, after.next.word) : OWN_VALUE;
}

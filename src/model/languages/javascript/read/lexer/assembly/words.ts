// Each spelling has one `Word`, so that names are compared by identity and all uses of a name are chained.
import { allocate, allocateZeros } from "./memory";
import { Char, find } from "./source";

/** What a known word does. A word can have several roles. */
export const enum Role {
  None = 0,
  /** An operand follows, so `/` starts a regex. */
  BeforeOperand = 1,
  /** What follows on the same line is a value, and never a type. */
  BeforeValue = 2,
  BeforeCondition = 4,
  /** It continues the expression or declaration before it, even on a new line. */
  Infix = 8,
  DeclaresVariables = 16,
  DeclaresValue = 32,
  DeclaresType = 64,
  /** It may come before a declaration or a parameter. */
  Modifier = 128,
  /** A value that names no variable. */
  Literal = 256,
  PathFunction = 512,
  ScriptExtension = 1024,
}

@unmanaged
export class Word {
  start: usize;
  size: usize;
  hash: u32;
  roles: Role;
  nextInBucket: Word | null;
  /** The address of its latest token, or 0. */
  lastUse: usize;
  /** One more than its index in the strings of the output, or 0. */
  written: i32;
  /** The address of the `Binding` that an import gave it, or 0. */
  binding: usize;
  /** The address of the first `Watch` on it, or 0. */
  watch: usize;
  /** Set on a word whose `watch` also applies to all the words that start with it. */
  nextPrefix: Word | null;

  has(roles: Role): bool {
    return (this.roles & roles) !== 0;
  }

  standsAt(at: usize): bool {
    let index: usize = 0;
    for (; index + 8 <= this.size; index += 8) {
      if (load<u64>(at + index) !== load<u64>(this.start + index)) return false;
    }
    return firstBytes(at + index, this.size - index) === firstBytes(this.start + index, this.size - index);
  }

  /** For words of four bytes or more. */
  standsBetween(at: usize, end: usize): bool {
    const head = load<u32>(this.start);
    for (; at + this.size <= end; at++) if (load<u32>(at) === head && this.standsAt(at)) return true;
    return false;
  }
}

/** A hash table that grows with the file. */
@unmanaged
class Table {
  buckets: usize;
  bits: u32;
  count: u32;

  bucketOf(hash: u32): usize {
    return this.buckets + ((hash >> (32 - this.bits)) << 2);
  }

  insert(word: Word): void {
    word.nextInBucket = load<Word | null>(this.bucketOf(word.hash));
    store<Word>(this.bucketOf(word.hash), word);
  }

  resize(bits: u32): void {
    const start = this.buckets;
    const end = this.count === 0 ? start : start + (4 << this.bits);
    this.bits = bits;
    this.buckets = allocate(4 << bits);
    memory.fill(this.buckets, 0, 4 << bits);
    for (let bucket = start; bucket < end; bucket += 4) {
      let word = load<Word | null>(bucket);
      while (word) {
        const next = word.nextInBucket;
        this.insert(word);
        word = next;
      }
    }
  }
}

const table = allocateZeros<Table>();
table.resize(11);
let prefixes: Word | null = null;

/** Fewer than eight bytes, as one number. */
function firstBytes(at: usize, count: usize): u64 {
  return load<u64>(at) & ((u64(1) << u64(count << 3)) - 1);
}

const HASH_FACTOR: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

function hashOf(at: usize, end: usize): u32 {
  let hash: u64 = 0;
  for (; at + 8 <= end; at += 8) hash = rotl<u64>((hash ^ load<u64>(at)) * HASH_FACTOR, 29);
  return u32(((hash ^ firstBytes(at, end - at)) * HASH_FACTOR) >> 32);
}

export function wordOf(start: usize, end: usize): Word {
  const hash = hashOf(start, end);
  let word = load<Word | null>(table.bucketOf(hash));
  while (word) {
    if (word.hash === hash && word.size === end - start && word.standsAt(start)) return word;
    word = word.nextInBucket;
  }
  return newWord(start, end, hash);
}

function newWord(start: usize, end: usize, hash: u32): Word {
  const word = allocateZeros<Word>();
  word.start = start;
  word.size = end - start;
  word.hash = hash;
  table.insert(word);
  if (++table.count >> table.bits !== 0) table.resize(table.bits + 2);
  let prefix = prefixes;
  while (prefix && !prefix.standsAt(start)) prefix = prefix.nextPrefix;
  if (prefix) word.watch = prefix.watch;
  return word;
}

export function addPrefix(word: Word): void {
  word.nextPrefix = prefixes;
  prefixes = word;
}

function copyToMemory(ascii: string): usize {
  const start = allocate(ascii.length);
  for (let index = 0; index < ascii.length; index++) store<u8>(start + index, ascii.charCodeAt(index));
  return start;
}

export function known(spelling: string): Word {
  const start = copyToMemory(spelling);
  return wordOf(start, start + spelling.length);
}

function giveRole(role: Role, spellings: string): void {
  const start = copyToMemory(spellings);
  const end = start + spellings.length;
  for (let at = start; at < end; at = find(Char.Space, at, end) + 1)
    wordOf(at, find(Char.Space, at, end)).roles |= role;
}

giveRole(Role.BeforeOperand, "typeof void delete in of do else default");
giveRole(Role.BeforeOperand | Role.BeforeValue, "return case throw new instanceof yield await");
giveRole(Role.BeforeCondition, "if while for with switch");
giveRole(Role.Infix, "in instanceof as satisfies extends implements");
giveRole(Role.DeclaresVariables | Role.DeclaresValue, "const let var using");
giveRole(Role.DeclaresValue, "function class enum namespace module");
giveRole(Role.DeclaresType, "type interface");
giveRole(Role.Modifier, "declare abstract async public protected private readonly override");
giveRole(Role.Literal, "this null true false");
giveRole(Role.PathFunction, "join resolve dirname fileURLToPath pathToFileURL URL");
giveRole(Role.ScriptExtension, "js jsx cjs mjs ts tsx cts mts vue svelte");

/** The word of a token that is not a name. */
export const NO_WORD = allocateZeros<Word>();
/** The imported name that means a whole module. */
export const ALL = known("*");

export const AS = known("as");
export const AWAIT = known("await");
export const CLASS = known("class");
export const CONST = known("const");
export const DECLARE = known("declare");
export const DEFAULT = known("default");
export const ENUM = known("enum");
export const EXPORT = known("export");
export const EXPORTS = known("exports");
export const EXTENDS = known("extends");
export const FROM = known("from");
export const FUNCTION = known("function");
export const IMPORT = known("import");
export const MODULE = known("module");
export const NEW = known("new");
export const OF = known("of");
export const REQUIRE = known("require");
export const THEN = known("then");
export const TYPE = known("type");
export const TYPEOF = known("typeof");
export const VAR = known("var");
export const VOID = known("void");

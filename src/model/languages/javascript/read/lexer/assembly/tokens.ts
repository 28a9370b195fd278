// The tokens of the file, one after another in memory. Each token points to the bracket that contains it.
import { allocate } from "./memory";
import { NO_WORD, Role, Word } from "./words";

export const enum Kind {
  /** Before the first token and after the last. */
  None,
  /** An identifier or a keyword. */
  Name,
  /** A name after a dot. */
  Member,
  /** The first name of a JSX tag that refers to a variable. */
  TagName,
  /** A name in the markup of a component. */
  MarkupName,
  String,
  /** A template without substitutions. */
  Template,
  /** The text of a template before a substitution, and after the last one. */
  TemplatePart,
  TemplateTail,
  AttributeString,
  /** A number, a regex or a private name. */
  OtherOperand,
  /** `!`, `++` or `--` after an operand. */
  Postfix,
  /** `.` or `?.` */
  Dot,
  Spread,
  Comma,
  Semicolon,
  Colon,
  Question,
  Assign,
  Arrow,
  Star,
  At,
  Less,
  Greater,
  /** A single `|` or `&`. */
  TypeOperator,
  /** Any other operator. */
  Operator,

  // The kinds that open a bracket.
  Paren,
  Bracket,
  Brace,
  /** The `${` of a template, or a `{` in JSX. */
  Substitution,
  /** A JSX element while its opening tag is read, and after that. */
  Tag,
  Element,
  TagTypeArguments,
  /** The end of any bracket, whose start is its `partner`. */
  Close,
}

@unmanaged
export class Token {
  kind: Kind;
  startsLine: bool;
  /** Set on a bracket that directly contains a `const`, `let` or `var` statement. */
  holdsVariables: bool;
  /** On a string: it has been read as a piece of a longer text. */
  isLaterPiece: bool;
  word: Word;
  start: usize;
  end: usize;
  /** The bracket around it. */
  parent: Token;
  /** The other end of a bracket, or of what looks like `<…>`. */
  partner: Token;
  /** The `<` before it in the same bracket that no `>` or `;` has ended. It may be a comparison. */
  angle: Token;
  /** The token before it with the same word. */
  earlierUse: Token;

  get next(): Token {
    return changetype<Token>(changetype<usize>(this) + offsetof<Token>());
  }

  get previous(): Token {
    return changetype<Token>(changetype<usize>(this) - offsetof<Token>());
  }

  /** The next token, past the whole bracket if this opens one. */
  get after(): Token {
    return this.opens && this.partner.exists ? this.partner.next : this.next;
  }

  get exists(): bool {
    return this.kind !== Kind.None;
  }

  get opens(): bool {
    return this.kind >= Kind.Paren && this.kind < Kind.Close;
  }

  get isLiteralText(): bool {
    return this.kind === Kind.String || this.kind === Kind.Template;
  }

  is(word: Word): bool {
    return this.word === word && this.kind === Kind.Name;
  }

  has(roles: Role): bool {
    return this.kind === Kind.Name && this.word.has(roles);
  }

  closes(kind: Kind): bool {
    return this.kind === Kind.Close && this.partner.kind === kind;
  }
}

/** Empty tokens at both ends, so that looking ahead or back needs no bounds check. */
const MARGIN = 12;
const MARGIN_SIZE = MARGIN * offsetof<Token>();

/** The parent of the top level, and the end of every chain. */
export const NO_TOKEN = changetype<Token>(memory.data(2 * MARGIN * offsetof<Token>(), 8) + MARGIN_SIZE);
fillMargin(changetype<Token>(changetype<usize>(NO_TOKEN) - MARGIN_SIZE));
fillMargin(NO_TOKEN);

export let firstToken = NO_TOKEN;
export let lastToken = NO_TOKEN;
/** The innermost bracket that is not closed yet. Its kind is the state of the tokenizer. */
export let openBracket = NO_TOKEN;
let openAngle = NO_TOKEN;
let isAtLineStart = true;

function fillMargin(token: Token): void {
  for (let count = 0; count < MARGIN; count++, token = token.next) {
    token.kind = Kind.None;
    token.startsLine = true;
    token.word = NO_WORD;
    token.parent = token.partner = token.angle = token.earlierUse = NO_TOKEN;
  }
}

export function reserveTokens(count: usize): void {
  NO_TOKEN.holdsVariables = false;
  const start = allocate(count * offsetof<Token>() + 2 * MARGIN_SIZE);
  fillMargin(changetype<Token>(start));
  firstToken = changetype<Token>(start + MARGIN_SIZE);
  clearTokens();
}

export function clearTokens(): void {
  lastToken = firstToken.previous;
  openBracket = openAngle = NO_TOKEN;
  isAtLineStart = true;
}

export function endTokens(): void {
  fillMargin(lastToken.next);
}

export function hasFewerTokensThan(count: usize): bool {
  return changetype<usize>(lastToken.next) < changetype<usize>(firstToken) + count * offsetof<Token>();
}

/** The names of a component's markup are the last tokens. */
export function hasMarkup(): bool {
  return lastToken.kind === Kind.MarkupName || lastToken.kind === Kind.Member;
}

export function lastUseOf(word: Word): Token {
  return word.lastUse === 0 ? NO_TOKEN : changetype<Token>(word.lastUse);
}

export function noteLineBreak(): void {
  isAtLineStart = true;
}

export function isAfterLineBreak(): bool {
  return isAtLineStart;
}

/** This and the functions below return the position after the token. */
export function add(kind: Kind, start: usize, end: usize): usize {
  const token = lastToken.next;
  token.kind = kind;
  token.startsLine = isAtLineStart;
  token.holdsVariables = token.isLaterPiece = false;
  token.word = NO_WORD;
  token.start = start;
  token.end = end;
  token.parent = openBracket;
  token.angle = openAngle;
  token.partner = token.earlierUse = NO_TOKEN;
  lastToken = token;
  isAtLineStart = false;
  return end;
}

export function addWord(kind: Kind, word: Word, start: usize): usize {
  add(kind, start, start + word.size);
  lastToken.word = word;
  lastToken.earlierUse = lastUseOf(word);
  word.lastUse = changetype<usize>(lastToken);
  return lastToken.end;
}

export function open(kind: Kind, start: usize, end: usize): usize {
  add(kind, start, end);
  openBracket = lastToken;
  openAngle = NO_TOKEN;
  return end;
}

export function close(start: usize, end: usize): usize {
  const opener = openBracket;
  openBracket = opener.parent;
  openAngle = opener.angle;
  add(Kind.Close, start, end);
  opener.partner = lastToken;
  lastToken.partner = opener;
  return end;
}

export function addLess(at: usize): usize {
  add(Kind.Less, at, at + 1);
  openAngle = lastToken;
  return at + 1;
}

export function addGreater(at: usize): usize {
  const less = openAngle;
  openAngle = less.angle;
  add(Kind.Greater, at, at + 1);
  lastToken.partner = less;
  if (less.exists) less.partner = lastToken;
  return at + 1;
}

export function addSemicolon(at: usize): usize {
  openAngle = NO_TOKEN;
  return add(Kind.Semicolon, at, at + 1);
}

// Estimates how deeply a parser may have to recurse. Each level of recursion consumes at least one token, and all those
// levels return at the end of the bracket or the statement that contains the tokens.
import { allocateZeros, List } from "./memory";
import { firstDoubt } from "./output";
import { offsetOf, sourceEnd } from "./source";
import { firstToken, Kind } from "./tokens";
import { known } from "./words";

const ELSE = known("else");
const WHILE = known("while");

/** For the file that was just read: the largest number of tokens in unfinished brackets and statements at any point. */
export function mostOpenTokens(): i32 {
  /** For each open bracket, the count just after it. */
  const counts = allocateZeros<List>();
  counts.push(0);
  let count = 0;
  let most = 0;
  for (let token = firstToken; token.exists; token = token.next) {
    most = max(most, ++count);
    if (token.opens) counts.push(count);
    else if (token.kind === Kind.Close) count = counts.pop();
    else if (token.kind === Kind.Semicolon && !token.next.is(ELSE) && !token.next.is(WHILE))
      count = counts.last;
  }
  return most;
}

/** For the file that was just read: the offset from which its tokens are a guess. */
export function offsetOfFirstDoubt(): i32 {
  return offsetOf(firstDoubt === 0 ? sourceEnd : firstDoubt);
}

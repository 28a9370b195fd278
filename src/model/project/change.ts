/** Replaces a span of `project.text(path)`. Offsets count UTF-16 code units. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** A change to the tree, as data. Missing parent folders are created. `move` and `delete` also accept folders. */
export type Change =
  | { type: "edit"; path: string; edits: readonly TextEdit[] }
  | { type: "create"; path: string; content: string | Uint8Array }
  | { type: "write"; path: string; content: string | Uint8Array }
  | { type: "mkdir"; path: string }
  | { type: "move"; from: string; to: string }
  | { type: "delete"; path: string };

/** The edits must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) throw new Error(`Two edits overlap at offset ${edit.start}`);
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

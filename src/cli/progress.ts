import type { Progress } from "../model/project/project.ts";
import { plural } from "../support/text.ts";
import type { Stream } from "./command.ts";

export interface ProgressLine {
  report: Progress;
  clear(): void;
}

const QUIET_START_MS = 700;
const REDRAW_MS = 100;

/** A progress line that is redrawn in place. It appears only in a long run, and is erased at the end. */
export function createProgress(stream: Stream, now: () => number = Date.now): ProgressLine {
  let nextDraw = now() + QUIET_START_MS;
  let drawn = false;
  return {
    report(activity, done, total) {
      if (now() < nextDraw) return;
      nextDraw = now() + REDRAW_MS;
      drawn = true;
      const count =
        total === undefined
          ? plural(done, "file")
          : `${Math.floor((100 * done) / total)}% of ${plural(total, "file")}`;
      stream.write(`\r\x1b[K${activity}: ${count}`);
    },
    clear() {
      if (drawn) stream.write("\r\x1b[K");
      drawn = false;
      nextDraw = now() + QUIET_START_MS;
    },
  };
}

import type { Change } from "../model/project/change.ts";

/** A change that failed one of the plan's checks. */
export interface Refusal {
  change: Change;
  reason: string;
}

export type ChangeOf<Type extends Change["type"]> = Extract<Change, { type: Type }>;

export function needsUnsafe(what: string): string {
  return `needs --unsafe, because it can change what the program does: ${what}`;
}

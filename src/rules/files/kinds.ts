import type { KindTable } from "../kind.ts";

export const kinds = {} satisfies KindTable;

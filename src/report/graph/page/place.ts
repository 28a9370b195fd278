/** The state that is stored in the URL: what is shown, and what is selected. */
export interface Place {
  /** The names of the boxes that were opened, from the top. */
  opened: string[];
  /** The stage shows this cycle instead. */
  cycle?: number;
  matrix?: boolean;
  /** The selected box, or the start of the selected arrow. */
  from?: string;
  to?: string;
  /** The selected file, by its path. With an arrow, the importer that was picked. */
  file?: string;
  line?: number;
  cause?: number;
}

const TEXTS = ["from", "to", "file"] as const;
const NUMBERS = ["cycle", "line", "cause"] as const;

export function toHash(place: Place): string {
  const query = new URLSearchParams(place.opened.map((name) => ["in", name]));
  for (const key of [...TEXTS, ...NUMBERS]) if (place[key] !== undefined) query.set(key, String(place[key]));
  if (place.matrix) query.set("view", "matrix");
  return `#${query.toString().replaceAll("%2F", "/")}`;
}

export function fromHash(hash: string): Place {
  const query = new URLSearchParams(hash.slice(1));
  const place: Place = { opened: query.getAll("in"), matrix: query.get("view") === "matrix" };
  for (const key of TEXTS) place[key] = query.get(key) ?? undefined;
  for (const key of NUMBERS) if (/^\d+$/.test(query.get(key) ?? "")) place[key] = Number(query.get(key));
  return place;
}

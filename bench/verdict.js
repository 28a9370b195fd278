// A `goal` is where we want to be, and missing it fails nothing. A `limit` is today's figure plus the noise of a shared
// machine, so passing it is a regression. Lower the limit when a change makes a row faster.

/** The words that follow a figure, and whether the row passes. */
export function verdict(ratio, { goal, limit }) {
  const notes = [
    goal !== undefined && `goal ${goal}${ratio <= goal ? "" : " not reached"}`,
    limit !== undefined && `limit ${limit}`,
  ];
  return { text: notes.filter(Boolean).join("; "), isMet: limit === undefined ? undefined : ratio <= limit };
}

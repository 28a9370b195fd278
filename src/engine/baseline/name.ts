/** In the root, next to the config. It should be committed. */
export const BASELINE_FILE = "espalier.baseline";

/** In the root, beside the config. It is meant to be committed. */
export const BASELINE_FILE = "espalier.baseline";

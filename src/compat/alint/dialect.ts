// alint's config language is a subset of espalier's, so it needs no translator. This file lists the differences.
import { basename } from "node:path";

export const ALINT_NAMES = [".alint.yml", ".alint.yaml", "alint.yml", "alint.yaml"];

export interface Dialect {
  needsVersion: boolean;
  /** `{{vars.name}}` is replaced when the config loads. */
  fillsVars: boolean;
  /** A file that extends another may repeat a rule's id, and the repeats are merged. */
  mergesRepeatedIds: boolean;
  /** A placeholder such as `{{evn.CI}}` is an error, and not plain text. */
  refusesMisspeltNamespaces: boolean;
  /** A kind without options accepts any key. */
  allowsStrayKeys: boolean;
  /** Naming rules also check the names that a framework requires. */
  judgesDictatedNames: boolean;
}

export const NATIVE_DIALECT: Dialect = {
  needsVersion: false,
  fillsVars: true,
  mergesRepeatedIds: false,
  refusesMisspeltNamespaces: false,
  allowsStrayKeys: false,
  judgesDictatedNames: false,
};

const ALINT_DIALECT: Dialect = {
  needsVersion: true,
  fillsVars: false,
  mergesRepeatedIds: true,
  refusesMisspeltNamespaces: true,
  allowsStrayKeys: true,
  judgesDictatedNames: true,
};

/** `fallback` is used if the file's name does not show the dialect, as with an extended config. */
export function dialectOf(file: string, fallback = NATIVE_DIALECT): Dialect {
  return ALINT_NAMES.includes(basename(file)) ? ALINT_DIALECT : fallback;
}

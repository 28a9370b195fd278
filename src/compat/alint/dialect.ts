// alint's config language is a part of espalier's, so its files need no translator. This file lists where the two differ.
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
  /** Rules about names also judge the names that a framework dictates. */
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

/** `fallback` is for a file whose name does not tell, such as one that another config extends. */
export function dialectOf(file: string, fallback = NATIVE_DIALECT): Dialect {
  return ALINT_NAMES.includes(basename(file)) ? ALINT_DIALECT : fallback;
}

import type * as v from "valibot";
import type { Place } from "../../support/documents/place.ts";
import type { Modules } from "./modules.ts";

export type NativeRule = Record<string, unknown>;

/** What the translation of one contract works with. */
export interface Contract {
  place: Place;
  modules: Modules;
  includesExternalPackages: boolean;
  /** The option `graph` for a rule that follows chains: they run only through the root packages. */
  graph: object;
  /** Validates the options of the contract's type. */
  read<Entries extends v.ObjectEntries>(
    this: void,
    schema: v.ObjectSchema<Entries, undefined>,
  ): v.InferOutput<v.ObjectSchema<Entries, undefined>>;
}

/** Gives the rules without the fields that all contracts share. Gives none if the contract is about no module. */
export type ContractType = (contract: Contract) => NativeRule[];

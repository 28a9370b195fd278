import type * as v from "valibot";
import type { Place } from "../../support/documents/place.ts";
import type { Modules } from "./modules.ts";

export type NativeRule = Record<string, unknown>;

/** The input for translating one contract. */
export interface Contract {
  place: Place;
  modules: Modules;
  includesExternalPackages: boolean;
  /** The option `graph` for a rule that follows import chains. Chains pass only through the root packages. */
  graph: object;
  /** Validates the options of the contract's type. */
  read<Entries extends v.ObjectEntries>(
    this: void,
    schema: v.ObjectSchema<Entries, undefined>,
  ): v.InferOutput<v.ObjectSchema<Entries, undefined>>;
}

/** Returns the rules without the fields that all contracts share. Returns no rules if the contract names no module. */
export type ContractType = (contract: Contract) => NativeRule[];

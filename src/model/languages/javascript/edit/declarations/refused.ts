import type { DeclarationMove, RefusedDeclarationMove } from "../../../declaration-move.ts";

/** Ends the planning. `planDeclarationMoves` catches it and returns the refusal. */
export class Refused extends Error {
  readonly refusal: RefusedDeclarationMove;

  constructor(refused: DeclarationMove, reason: string, along?: readonly string[]) {
    super(reason);
    this.refusal = { refused, reason, ...(along && { along }) };
  }
}

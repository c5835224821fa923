import { InputError } from "@div/core";

/** Two sets with f(a) + f(b) < f(a ∪ b) + f(a ∩ b), as ascending indices. */
export interface Witness {
  readonly a: number[];
  readonly b: number[];
  /** By how much the right side is greater. */
  readonly excess: number;
}

const MEMBERS_SHOWN = 12;

/** The members of a set of zeros and ones, in ascending order. */
export function membersOf(set: Uint8Array): number[] {
  const members: number[] = [];
  for (let v = 0; v < set.length; v++) if (set[v]) members.push(v);
  return members;
}

/** A set as it should appear in a message. */
export function showSet(members: readonly number[]): string {
  const rest = members.length > MEMBERS_SHOWN ? `, … ${members.length} in all` : "";
  return `{${members.slice(0, MEMBERS_SHOWN).join(", ")}${rest}}`;
}

/** The oracle gave something other than a usable number. */
export class OracleError extends InputError {
  static override readonly kind: string = "div.OracleError";
  override readonly name: string = "OracleError";
  /** The set whose value is at fault. */
  readonly set: number[];

  constructor(fault: string, set: number[], path: "value" | "chain") {
    super(`${fault} for the set ${showSet(set)}`, { path });
    this.set = set;
  }
}

/** The values seen cannot be those of a submodular function. */
export class NotSubmodularError extends InputError {
  static override readonly kind: string = "div.NotSubmodularError";
  override readonly name: string = "NotSubmodularError";
  /** Absent when the values contradict the certificate but no pair of sets was found to blame. */
  readonly witness?: Witness;

  constructor(evidence: string, witness?: Witness) {
    super(`the function is not submodular: ${evidence}`);
    this.witness = witness;
  }
}

import type { Speller } from "@div/core";

/** The flag of an option, without its dashes. */
export function flagName(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** A flag as it is typed. */
export function spell(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** A word as a POSIX shell takes it whole. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_=:,./%@+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export const asFlag: Speller = ({ option, value }) => {
  const flag = spell(value === false ? `no-${flagName(option)}` : flagName(option));
  return typeof value === "string" ? `${flag} ${shellWord(value)}` : flag;
};

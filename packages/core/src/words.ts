/** @internal A problem in words. Each noun is in the singular, and takes an s in the plural. */
export interface Words {
  /** Its solutions as a heading, such as "Minimum cuts of a network". */
  readonly title: string;
  /** A solution in short, such as "cut". */
  readonly short: string;
  /** How `require` and `forbid` spell an element. Without this, an explanation gives ranges and not elements. */
  readonly element?: string;
  /** What each choice of `by` picks, as it follows the noun. The least solution is first and the greatest second. */
  readonly best: Readonly<Record<string, string>>;
  /** What a solution's `value` is called, where it can have one. */
  readonly value?: string;
  /** The title of each figure that people are shown, and how to read them. */
  readonly figures?: Readonly<Record<string, string>>;
  readonly figureLegend?: string;
  /** The codes of the notes that people must see before the answer. */
  readonly warnings?: readonly string[];
  /** What the least and the greatest solution are called, where the solutions form a lattice. */
  readonly ends?: readonly [bottom: string, top: string];
  /** What the rows of a sheet are, in the plural. By default they are its elements. */
  readonly rows?: string;
  /** What a cell holds, such as "Partner". Without this, a cell only marks that a solution holds the row. */
  readonly cell?: string;
  /** Stands for a missing cell, where having none is worse than any grade. */
  readonly absent?: string;
  /** How to read the cells in text, and their grades in a picture. */
  readonly legend?: string;
  readonly shading?: string;
  /** What the distance between two solutions counts, if the elements in only one of them would not say it well. */
  readonly distance?: string;
}

// Runs the tests of several packages as one suite, since some code is tested by the packages that use it.
import { relative } from "node:path";
import { BaseSequencer } from "vitest/node";
import preset from "../../config/vitest.js";

/** @type {string[]} */
const include = JSON.parse(process.env.DIV_MUTATE_TESTS ?? "[]");

/** Keeps the given order, in which the tests that are likeliest to kill a mutant come first. */
class InOrder extends BaseSequencer {
  /**
   * @override
   * @param {import("vitest/node").TestSpecification[]} files
   */
  async sort(files) {
    /** @param {{ moduleId: string }} file */
    const place = ({ moduleId }) => include.indexOf(relative(".", moduleId));
    return files.toSorted((a, b) => place(a) - place(b));
  }
}

export default {
  ...preset,
  // Code that holds mutants is several times slower, so only Stryker's own timeout applies.
  test: { ...preset.test, include, testTimeout: 0, sequence: { sequencer: InOrder } },
};

/** The items in order, in lists of those that came without a wait, so that each list can be one write. */
export async function* inBatches<T>(items: AsyncIterable<T>, most = 1000): AsyncGenerator<T[]> {
  const iterator = items[Symbol.asyncIterator]();
  let batch: T[] = [];
  let pause: Promise<undefined> | undefined;
  try {
    for (let next = iterator.next(); ; ) {
      const step = await (pause ? Promise.race([next, pause]) : next);
      if (step?.done) break;
      if (step) {
        batch.push(step.value);
        pause ??= new Promise((resume) => setImmediate(resume, undefined));
        next = iterator.next();
        // The next turn rethrows a rejection. This keeps it from going unhandled if the reader stops first.
        next.catch(() => undefined);
      }
      if (step && batch.length < most) continue;
      yield batch;
      batch = [];
      pause = undefined;
    }
    if (batch.length > 0) yield batch;
  } finally {
    await iterator.return?.();
  }
}

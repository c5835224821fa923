import type { Progress } from "@div/core";
import type { Call, Reply } from "../protocol.js";
import { createService } from "./service.js";

/** Faster reports could not be read. */
const PROGRESS_MILLISECONDS = 100;

function reply(message: Reply): void {
  self.postMessage(message);
}

/** When each stage was last reported, so that the start of a new one is never dropped. */
const reported = new Map<string, number>();

function onProgress(progress: Progress): void {
  if (performance.now() - (reported.get(progress.stage) ?? -Infinity) < PROGRESS_MILLISECONDS) return;
  reported.set(progress.stage, performance.now());
  reply({ progress });
}

const service = createService(onProgress);

self.onmessage = async ({ data: { id, method, argument } }: MessageEvent<Call>): Promise<void> => {
  try {
    reply({ id, value: await service[method](argument as never) });
  } catch (error) {
    reply({ id, error: service.word(error) });
  }
};

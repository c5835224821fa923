import { failureOf } from "@div/runner";
import type { Call, News, Reply } from "../protocol.js";
import { createService } from "./service.js";

/** Faster reports could not be read. */
const PROGRESS_MILLISECONDS = 200;

function reply(message: Reply): void {
  self.postMessage(message);
}

let reportedAt = 0;

function tell(news: News): void {
  if ("progress" in news && Date.now() - reportedAt < PROGRESS_MILLISECONDS) return;
  reportedAt = Date.now();
  reply(news);
}

const service = createService(tell);

self.onmessage = async ({ data: { id, method, argument } }: MessageEvent<Call>): Promise<void> => {
  try {
    reply({ id, value: await service[method](argument as never) });
  } catch (error) {
    reply({ id, failure: failureOf(error, "job" in argument ? argument.job : undefined) });
  }
};

import { expect, test } from "vitest";
import { replyText } from "../src/limits.js";

test("a result past the limit of bytes becomes an error that states it", () => {
  const reply = { result: { name: "é".repeat(40) } };
  expect(JSON.parse(replyText(reply, true, 102))).toEqual(reply);
  expect(JSON.parse(replyText(reply, true, 101)).error).toEqual({
    code: "limit",
    message: "the row's result passes the limit of 101 bytes (--summary leaves the solutions out)",
  });
});

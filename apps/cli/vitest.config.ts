import base from "@div/config/vitest";

export default { ...base, test: { ...base.test, globalSetup: ["test/build.ts"] } };

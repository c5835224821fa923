export { default } from "@div/config/vitest";

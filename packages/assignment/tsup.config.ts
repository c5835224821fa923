export { default } from "@div/config/tsup";

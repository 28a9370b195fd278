export { default } from "../pending.ts";

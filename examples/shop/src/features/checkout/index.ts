export { receipt } from "./receipt";

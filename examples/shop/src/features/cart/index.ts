export { totalOf } from "./basket";

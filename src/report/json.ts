import { type Format, toJson } from "./format.ts";

const json: Format = (report) => toJson(report);

export default json;

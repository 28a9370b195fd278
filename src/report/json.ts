import { type Format, toJson } from "./format.ts";

const json: Format = (report, { checked }) =>
  toJson({ ...report, summary: { ...report.summary, languages: checked.languages?.ids } });

export default json;

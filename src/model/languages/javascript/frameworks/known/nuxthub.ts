import type { Framework } from "../framework.ts";

export default {
  name: "nuxthub",
  title: "NuxtHub",
  packages: ["@nuxthub/core"],
  entries: [
    { what: "schema", in: [".", "layers/*"], files: "server/{db,database}/{schema,schema.*,schema/*}.<js>" },
  ],
  names: [{ files: "server/{db,database}/migrations/**" }],
  virtual: ["hub:{db,db:schema,kv,blob}", "@nuxthub/{db,kv,blob}{,/schema}"],
} satisfies Framework;

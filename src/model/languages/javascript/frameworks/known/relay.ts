import type { Framework } from "../framework.ts";

export default {
  name: "relay",
  title: "Relay",
  packages: ["relay-compiler"],
  names: [{ files: "**/__generated__{,/**}" }],
  generated: [{ files: "**/__generated__/*.graphql{,.*}" }],
} satisfies Framework;

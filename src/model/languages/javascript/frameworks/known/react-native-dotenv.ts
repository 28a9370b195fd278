import type { Framework } from "../framework.ts";

export default {
  name: "react-native-dotenv",
  title: "react-native-dotenv",
  packages: ["react-native-dotenv"],
  virtual: ["@env"],
} satisfies Framework;

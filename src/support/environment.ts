/** The variables that a config may read. An untrusted config gets none, because a report could print them. */
export function environmentVariables(untrusted = false): Readonly<Record<string, string | undefined>> {
  return untrusted ? {} : process.env;
}

/** Removes the keys whose value is undefined, at any depth, so that the data looks like a parsed config file. */
export function withoutUndefined<Data extends object>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}

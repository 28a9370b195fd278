/** Awaits a user's promise. If it can never settle, Node would end with exit code 0; this rejects instead. */
export async function awaitOrFail<T>(work: T | Promise<T>): Promise<T> {
  let onIdle = (): void => {};
  const abandoned = new Promise<never>((_resolve, reject) => {
    onIdle = () => reject(new Error("it waits for a promise that never settles"));
  });
  process.once("beforeExit", onIdle);
  try {
    return await Promise.race([work, abandoned]);
  } finally {
    process.off("beforeExit", onIdle);
  }
}

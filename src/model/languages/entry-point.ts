/** A file that is in use without being imported. */
export interface EntryPoint {
  readonly file: string;
  /** Completes "it is …", as "a Next.js page" does. */
  readonly reason: string;
  /** It is a test, a story or a config, and no part of the product. */
  readonly isSupport?: boolean;
}

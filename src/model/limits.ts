/** Bounds on input, well above real use, so that a slip is refused quickly instead of filling the memory. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  rows: 2_000_000,
  /** After series and periods are expanded. */
  trains: 200_000,
  extendsDepth: 16,
  replications: 10_000_000,
};

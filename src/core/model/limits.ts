/** Bounds on input, well above real use, so that a slip is refused quickly instead of filling the memory. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  /** The parts of a workbook that are read, once unpacked. */
  workbookBytes: 256 * 2 ** 20,
  rows: 2_000_000,
  /** In one CSV file or workbook, with the empty ones between. */
  cells: 16_000_000,
  mergedCells: 1_000_000,
  /** After series and periods are expanded. */
  trains: 200_000,
  extendsDepth: 16,
  replications: 10_000_000,
};

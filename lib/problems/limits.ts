/** What keeps time and memory bounded, whatever the input. */
export const LIMITS = {
  words: 1_000_000,
  fileBytes: 16 * 2 ** 20,
  responseDepth: 16,
  /** All the response files of one command line, counted each time one is named. */
  responseCharacters: 32 * 2 ** 20,
  configDepth: 64,
  configValues: 2_000_000,
  /** Values that YAML aliases add to those written out. */
  aliasedValues: 100_000,
  /** The values in all the entries of lists and maps of classes, where each entry counts as three more. */
  entryValues: 700_000,
  /** One value, once its references are expanded. */
  expandedCharacters: 16 * 2 ** 20,
  referenceDepth: 64,
  /** Items in one list, or letters in all clusters. */
  items: 4_000_000,
} as const;

export type Limit = keyof typeof LIMITS;

export const LISTED_PROBLEMS = 100;

export const ANALYSIS = {} as const;

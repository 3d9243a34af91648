export const DELAYS = {} as const;

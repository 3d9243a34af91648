export const TERMINAL = {} as const;

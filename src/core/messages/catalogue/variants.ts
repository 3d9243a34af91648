export const VARIANTS = {} as const;

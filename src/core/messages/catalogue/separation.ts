export const SEPARATION = {} as const;

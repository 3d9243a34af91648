export const OBSERVATIONS = {} as const;

export const RAILML = {} as const;

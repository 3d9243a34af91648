export const STUDY = {} as const;

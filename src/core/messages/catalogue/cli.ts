export const CLI = {} as const;

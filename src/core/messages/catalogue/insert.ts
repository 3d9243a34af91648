export const INSERT = {} as const;

export const ENGINE = {} as const;

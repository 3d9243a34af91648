export const SCENARIO = {} as const;

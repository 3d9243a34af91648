export const RAILWAY = {} as const;

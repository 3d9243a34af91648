export const MACHINES = {} as const;

export const GTFS = {} as const;

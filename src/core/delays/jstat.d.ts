// jStat ships no types; these are the parts in use.
declare module 'jstat' {
  const jStat: {
    gammaln(x: number): number;
    /** The regularised lower incomplete gamma function, and its inverse. */
    lowRegGamma(shape: number, x: number): number;
    gammapinv(probability: number, shape: number): number;
    studentt: { inv(probability: number, degrees: number): number };
    normal: {
      cdf(x: number, mean: number, deviation: number): number;
      inv(probability: number, mean: number, deviation: number): number;
    };
  };
  export default jStat;
}

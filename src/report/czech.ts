/** Czech, by its English text. */
export const CZECH: Record<string, string> = {
  premium: 'prémiová',
  optimal: 'optimální',
  risky: 'riziková',
  deficient: 'chybná',
};

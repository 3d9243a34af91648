// Stryker mutates ranges of source, and a range holds the mutants nested in it too. This plugin strikes those out.
export const keyOf = ({ fileName, location: { start, end }, replacement }) =>
  [fileName, start.line, start.column, end.line, end.column, replacement].join(':');

function checker(options) {
  const chosen = new Set(options.chosen);
  const verdict = (mutant) =>
    chosen.has(keyOf(mutant)) ? { status: 'passed' } : { status: 'compileError', reason: 'Not in the sample' };
  return {
    init: async () => {},
    group: async (mutants) => [mutants.map(({ id }) => id)],
    check: async (mutants) => Object.fromEntries(mutants.map((mutant) => [mutant.id, verdict(mutant)])),
  };
}
checker.inject = ['options'];

export const strykerPlugins = [{ kind: 'Checker', name: 'chosen', factory: checker }];
export const strykerValidationSchema = { properties: { chosen: { type: 'array' } } };

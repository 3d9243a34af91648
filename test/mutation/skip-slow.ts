import { beforeEach } from 'vitest';

/** Parts of the names of tests that take long, or start the built command, which holds no mutant. */
const LEFT_OUT = [
  'generated networks',
  'eight crowded trains',
  "TK-SIM's published",
  'is kept as often',
  'on praha-benesov',
  'the output is a valid headways.csv',
];

// Most tests of the command ask for a longer timeout.
beforeEach(({ task, skip }) => skip(task.timeout > 60_000 || LEFT_OUT.some((part) => task.name.includes(part))));

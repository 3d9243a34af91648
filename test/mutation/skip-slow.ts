import { beforeEach } from 'vitest';

const TAKE_SECONDS =
  /^generated networks|^eight crowded trains|TK-SIM's published|^on praha-benesov|^the output is a valid/;

// Tests that start the built command, which holds no mutant, ask for a longer timeout.
beforeEach(({ task, skip }) => skip(task.timeout > 60_000 || TAKE_SECONDS.test(task.name)));

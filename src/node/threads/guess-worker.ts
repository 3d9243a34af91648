import { type GuessTask, samplesOf, type Tried } from '../../core/study/guesses/trials.js';

export default function tryGuess(task: GuessTask): Promise<Tried> {
  return samplesOf(task, { onDone: () => undefined });
}

#!/usr/bin/env node
import { wordsOf } from '../report/language.js';
import { carryOut, languageIn } from './program.js';
import { watchOutput } from './stdout.js';

watchOutput(wordsOf(languageIn(process.argv.slice(2))), process);

await carryOut(process.argv.slice(2));

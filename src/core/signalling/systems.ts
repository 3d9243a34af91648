import type { Section } from '../railway/layout.js';
import { IDEAL } from './ideal.js';
import type { SignallingSystem } from './system.js';

/** The system of a section's signals: its exit signals, its block signals, and the home signals at its ends. */
export const systemOf: (section: Section) => SignallingSystem = () => IDEAL;

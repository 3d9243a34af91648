import type { ScenarioData } from './load.js';

/** What an importer hands over. */
export interface ImportResult {
  /** Its `notes` go on into the results of every run. */
  scenario: ScenarioData;
  /** Sentences on what was read. */
  summary: string[];
  /** What the source does not say, and what was put in its place. */
  assumptions: string[];
  /** What the source holds and the scenario does not, with the reason. */
  omissions: string[];
}

/** Says whether an edited firmware still follows the flowcharts, without anyone having to play the changed code. */

import { runLength } from '../board/performance.ts';
import type { Settings } from '../chips/option-switches.ts';
import { withDefaults } from '../chips/option-switches.ts';
import { coveringSettings, describeSettings } from '../flowchart/catalogue.ts';
import type { Mismatch } from '../flowchart/lockstep/mismatch.ts';
import { type FirmwareUnderTest, LockstepRun } from '../flowchart/lockstep/run.ts';
import { parseScenario } from '../formats/scenario/reader.ts';

export interface CheckProgress {
  /** Settings of the options in which every scenario has agreed. The present one is first. */
  readonly agreed: number;
  readonly total: number;
  /** The first, which ends the check. */
  readonly mismatch: (Mismatch & { readonly scenario: string; readonly settings: Settings }) | null;
}

/**
 * Plays the scenarios in the settings that `tokkyo compare` would, and yields after each run. The last that it yields is the verdict.
 * Throws `InputError` if a scenario names a symbol that the edit has removed.
 * @param scenarios Their texts, by file name.
 */
export function* checkEdit(
  subject: FirmwareUnderTest,
  scenarios: Readonly<Record<string, string>>,
  present: Settings,
): Generator<CheckProgress, void, void> {
  const { wiring, roms } = subject;
  const first = withDefaults(wiring.options, present);
  const others = coveringSettings(wiring.options).filter((each) => describeSettings(each) !== describeSettings(first));
  const total = 1 + others.length;
  const performances = Object.entries(scenarios).map(([scenario, text]) => ({
    scenario,
    performance: parseScenario(text, scenario, wiring, roms.symbols),
  }));

  for (const [agreed, settings] of [first, ...others].entries()) {
    for (const { scenario, performance } of performances) {
      yield { agreed, total, mismatch: null };
      const comparison = new LockstepRun(subject, settings);
      comparison.play(performance.actions, runLength(performance));
      const { mismatch } = comparison.lockstep;
      if (mismatch !== null) return yield { agreed, total, mismatch: { ...mismatch, scenario, settings } };
    }
  }
  yield { agreed: total, total, mismatch: null };
}

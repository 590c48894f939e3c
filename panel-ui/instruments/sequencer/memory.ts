/** What the panel's views read from the machine, and the colours that they share. */
import { Mode, sequencerWiring } from '../../../firmware/sequencer/wiring.ts';
import { SEQUENCE_NUMBERS, SEQUENCE_SIZE } from '../../../roms/sequencer/sequence-bytes.ts';
import type { Colour, LogPlan, ViewState, Watch } from '../common/live-view.ts';

const NO_EVENT = 0xff;

export const INKS = {
  sequence: 'yellow',
  record: 'red',
  main: 'grey',
  fill: 'blue',
  stop: 'orange',
  ending: 'violet',
  chord: 'green',
} as const satisfies Record<string, Colour>;

/** The steps that the step log watches, besides those that set MODE. */
export const STEPS = {
  /** Every mode's loop comes here with the press that it is about to deal with. */
  press: 'leds',
  /** A clock's work is done, and CLK is not yet counted on. */
  clock: '321',
  start: '201',
  switch: '653',
  fill: '666',
  ending: '673',
  silence: '311b',
} as const;

/** Each step that sets MODE, and to what. */
export const MODE_SET_BY: Readonly<Record<string, number>> = {
  101: Mode.Normal,
  512: Mode.Normal,
  683: Mode.Normal,
  693: Mode.Normal,
  171: Mode.Standby,
  '695b': Mode.Standby,
  201: Mode.Run,
  210: Mode.Run,
  '657c': Mode.Run,
  '667b': Mode.Run,
  251: Mode.Break,
  812: Mode.Break,
  912: Mode.Break,
  677: Mode.Ending,
};

const LOGGED_BYTES = 'EVENT MODE SEQMOD N CLK BAR FIL ROOT TYPE SILENT STYLE TSEQ REPEAT TFIL TEND BREAK'.split(' ');

export const LOGS: LogPlan = {
  steps: [...Object.values(STEPS), ...Object.keys(MODE_SET_BY)],
  variables: { ...Object.fromEntries(LOGGED_BYTES.map((name) => [name, 1])), ADRS: 2 },
  skips: (step, byte) => (step === STEPS.press ? byte('EVENT') === NO_EVENT : byte('MODE') === MODE_SET_BY[step]),
};

export const WATCHES: Readonly<Record<string, Watch>> = {
  ...Object.fromEntries(['MODE', 'SEQMOD', 'N', 'TSEQ', 'FULL', 'BREAK', 'ROOT'].map((name) => [name, 1])),
  ...Object.fromEntries(SEQUENCE_NUMBERS.map((number) => [`SEQ${number}`, SEQUENCE_SIZE])),
  ADRS: 2,
};

/** The wiring's name for the switch in EVENT. */
export function switchOf(event: number): string | undefined {
  return sequencerWiring.switches[event];
}

/** As the patent prints it: S/S, I/F 2, SEQ 1. */
export function captionOf(control: string): string {
  return control.replace(/^(S(?=[SE]$)|I)/, '$1/').replace(/\d/, ' $&');
}

/** Empty unless `number` is 1, 2 or 3. */
export function areaOf({ memory }: ViewState, number: number): readonly number[] {
  return memory[`SEQ${number}`] ?? [];
}

/** How many beats of a bar count as late for a SEQ switch. */
export function lateBeats({ settings }: ViewState): number {
  return Number(settings['switch-beat']) || 0;
}

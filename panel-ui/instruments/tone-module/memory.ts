/** What the panel's views and hints read from the memory of Fig. 4. */

import { oneTo } from '../../../emulator/base/numbers.ts';
import { EDITING_KNOBS } from '../../../firmware/tone-module/wiring.ts';
import { VOICE_NAMES } from '../../../roms/voices/names.ts';
import type { Colour, ViewState, Watch } from '../common/live-view.ts';

export const CHANNELS = 8;
const PRESETS = 10;
const SETUP_SIZE = 3 * CHANNELS;

export const WATCHES = {
  TCN: CHANNELS,
  GRP: CHANNELS,
  ALT: CHANNELS,
  PMEM: PRESETS * SETUP_SIZE,
  GN: 1,
  ALFLG: CHANNELS,
  GCH: CHANNELS,
  ALGN: CHANNELS,
  CALGN: CHANNELS,
  ACH: CHANNELS * CHANNELS,
  PSFLG: 1,
  TENKY: 1,
  CSR: 1,
  TENS: 1,
  edits({ symbol, read }): number[] {
    // In a gap, the cursor edits the channel on its right.
    const channel = (read(symbol('CSR'), 1)[0] + 1) >> 1;
    return read(
      symbol('TPBUF') + channel * symbol('VOICE_SIZE') + symbol('FIRST_EDITED_PARAMETER'),
      EDITING_KNOBS.length,
    );
  },
} satisfies Record<string, Watch>;

/** The parameters of the cursor's voice that the knobs edit. A preset or a new voice resets them, but moves no knob. */
export function editedValues({ memory }: ViewState): Record<string, number> {
  const signed = Int8Array.from(memory.edits);
  return Object.fromEntries(
    EDITING_KNOBS.map(({ name, min, max }, at) => [name, Math.max(min, Math.min(signed[at] ?? 0, max))]),
  );
}

/** Neighbouring channels, counted from 1. */
export interface ChannelRun {
  readonly first: number;
  readonly last: number;
}

/** A channel that shows a tone number, with those that follow it with "←". */
export interface VoiceRun extends ChannelRun {
  readonly tone: number;
  readonly name: string;
  readonly colour: Colour;
  /** It has a "+" before it. */
  readonly isJoined: boolean;
}

export interface Group extends ChannelRun {
  /** Empty unless it alternates. */
  readonly ranks: readonly ChannelRun[];
  /** The index of the rank that will take the next note. */
  readonly next: number;
}

const COLOURS: readonly Colour[] = ['orange', 'blue', 'green', 'yellow', 'violet', 'red', 'cream', 'grey'];

export function voiceName(tone: number): string {
  return VOICE_NAMES[tone - 1] ?? 'No voice';
}

/** TCN, GRP and ALT, as a preset holds them. */
export function currentSetup({ memory }: ViewState): number[] {
  return [...memory.TCN, ...memory.GRP, ...memory.ALT];
}

export function presetSetups({ memory }: ViewState): number[][] {
  return Array.from({ length: PRESETS }, (_, preset) =>
    memory.PMEM.slice(preset * SETUP_SIZE, (preset + 1) * SETUP_SIZE),
  );
}

/** The preset that holds what the display shows; of several, the one whose digit was pressed last. */
export function matchingPreset(viewState: ViewState): number | undefined {
  const current = currentSetup(viewState).join();
  const matches = presetSetups(viewState).flatMap((setup, preset) => (setup.join() === current ? preset : []));
  return matches.find((preset) => preset === viewState.memory.TENKY[0]) ?? matches.at(0);
}

export function voicesOf(setup: readonly number[]): VoiceRun[] {
  const firsts = oneTo(CHANNELS).filter((channel) => channel === 1 || setup[CHANNELS + channel - 1] === 0);
  return firsts.map((first, index) => ({
    first,
    last: (firsts[index + 1] ?? CHANNELS + 1) - 1,
    tone: setup[first - 1],
    name: voiceName(setup[first - 1]),
    colour: COLOURS[index],
    isJoined: setup[2 * CHANNELS + first - 1] !== 0,
  }));
}

/** A byte of GCH or ACH. It is no run while Fig. 12 has yet to fill it in. */
export function runOf(byte: number): ChannelRun | undefined {
  const [first, last] = [byte >> 4, byte & 0x0f];
  return first >= 1 && first <= last && last <= CHANNELS ? { first, last } : undefined;
}

export function includes({ first, last }: ChannelRun, channel: number): boolean {
  return first <= channel && channel <= last;
}

export function nameRun({ first, last }: ChannelRun): string {
  return first === last ? `CH${first}` : `CH${first} to CH${last}`;
}

/** From the assignment table, which is what Fig. 11 goes by. */
export function groupsOf({ memory: { GN, GCH, ALFLG, ALGN, CALGN, ACH } }: ViewState): Group[] {
  return GCH.slice(0, GN[0]).flatMap((byte, group) => {
    const run = runOf(byte);
    if (run === undefined) return [];
    const count = ALFLG[group] === 1 ? Math.min(ALGN[group], CHANNELS) : 0;
    const ranks = ACH.slice(group * CHANNELS, group * CHANNELS + count).flatMap((rank) => runOf(rank) ?? []);
    return { ...run, ranks, next: CALGN[group] < count ? CALGN[group] : 0 };
  });
}

/** How each instrument is set up and worked while MIDI floods it. Those with a tempo run at their fastest. */
import type { Settings } from '../../../emulator/chips/option-switches.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';
import { FLOOD_VELOCITY } from './floods.ts';
import { ROUTINES } from './routines.ts';

export const FASTEST_TEMPO = 300;

export interface MidiTrial {
  readonly title: string;
  readonly settings?: Settings;
  readonly midiChannel: number;
  /** A note takes the CPU longer than its bytes take the wire. No byte may be lost, but other work can be. */
  readonly overloads?: true;
  /** In this mode no beat interrupts the CPU. */
  readonly hasNoClock?: true;
  /** A scenario, as is `closing`. */
  readonly opening: string;
  /** Scenario lines, done in turn and over again, each with the memory that shows that the firmware noticed. */
  readonly moves: readonly (readonly [action: string, expected: string])[];
  readonly closing: string;
  /** Where each note-on should sound: how many times, and as what. */
  readonly sounds?: { readonly each: number; isOne(event: TraceEvent): boolean };
  /** It sends MIDI OUT every note that this accepts. */
  readonly sends?: (event: TraceEvent) => boolean;
}

/** The loudest drum at the flood's velocity. */
const FLOOD_VOLUME = 3;

const isFloodNote = (event: TraceEvent): boolean => event.type === 'note-on' && event.velocity === FLOOD_VELOCITY;

function rhythmTrial(truncate: string): MidiTrial {
  return {
    title: `Carnival, truncate=${truncate}`,
    settings: { truncate },
    midiChannel: 10,
    opening: `100ms set TMN ${FASTEST_TEMPO}\n+50ms tap SPS`,
    moves: [
      ['tap RSS2', 'RCODE 02'],
      ['tap RSS1', 'RCODE 01'],
      ['tap RSS2', 'RCODE 02'],
      ['tap RSS1', 'RCODE 01'],
      ['down 60', 'RCODE 01'],
      ['up 60', 'RCODE 01'],
    ],
    closing: '0s tap SPS',
    sounds: { each: 1, isOne: (event) => event.type === 'drum' && event.volume <= FLOOD_VOLUME },
  };
}

function toneModuleTrial(title: string, groups: number, entry: readonly string[]): MidiTrial {
  const toFirstChannel = Array<string>(entry.filter((name) => name === 'RIGHT').length).fill('LEFT');
  return {
    title,
    midiChannel: 1,
    opening: ['100ms tap TCSET', ...[...entry, ...toFirstChannel].map((name) => `+40ms tap ${name}`)].join('\n'),
    moves: [
      ['tap RIGHT', 'CSR 01'],
      ['tap LEFT', 'CSR 00'],
      ['tap PSR', 'PSFLG 01'],
      ['tap TCSET', 'TSFLG 01'],
    ],
    closing: '0s tap TCSET',
    sounds: { each: groups, isOne: isFloodNote },
  };
}

/** "1 + ←" four times: each note needs a search in each of four ranks. */
const SLOWEST_LAYOUT = [1, 2, 3, 4].flatMap((tone) => [
  `KEY${tone}`,
  'RIGHT',
  'ALT',
  ...(tone < 4 ? ['RIGHT', 'RIGHT', 'RIGHT'] : []),
]);

/** Below the floods' keys, which fill the four places that are left. */
const LOW_KEYS = Array.from({ length: 12 }, (_, index) => 24 + index).join(' ');

export const MIDI_TRIALS: Readonly<Record<string, readonly MidiTrial[]>> = {
  rhythm: [rhythmTrial('timer'), { ...rhythmTrial('assign'), overloads: true }],
  sequencer: [
    {
      title: 'disco, with breaks and fills',
      settings: { 'break-bars': '2' },
      midiChannel: 1,
      opening: `100ms set TMN ${FASTEST_TEMPO}\n+0ms set STYLE disco\n+50ms tap SS\n+50ms down C2 E2 G2\n+50ms up C2 E2 G2`,
      moves: [
        ['set VOICE 2', 'VOICE 02'],
        ['tap SS', 'MODE 03'],
        ['tap IF2', 'MODE 02'],
        ['set VOICE 1', 'VOICE 01'],
        ['set VOICE 3', 'VOICE 03'],
      ],
      closing: '0s tap SS',
    },
  ],
  'tone-module': [
    toneModuleTrial('one group of eight', 1, []),
    { ...toneModuleTrial('the slowest layout', 4, SLOWEST_LAYOUT), overloads: true },
  ],
  organ: [
    {
      title: 'recording',
      hasNoClock: true,
      midiChannel: 1,
      opening: `100ms set TMN ${FASTEST_TEMPO}\n+0ms set S14 record\n+50ms tap START`,
      moves: [
        ['tap S1', 'PIMC 01'],
        ['tap S13', 'PIMC 00'],
      ],
      closing: '0s tap START',
    },
    {
      title: 'playing a score',
      midiChannel: 1,
      opening: `${ROUTINES.organ.opening}\n+50ms set TMN ${FASTEST_TEMPO}`,
      moves: [
        ['set EXP 100', 'EXPRESSION 64'],
        ['set EXP 127', 'EXPRESSION 7F'],
      ],
      closing: '0s tap START',
    },
  ],
  arpeggio: [
    {
      title: 'sixteenths, second rule, twelve keys held',
      midiChannel: 1,
      opening: `100ms set TMN ${FASTEST_TEMPO}\n+0ms set PATTERN 3\n+0ms set RULE second\n+50ms down ${LOW_KEYS}`,
      moves: [
        ['tap HOLD', 'HOLD 01'],
        ['tap HOLD', 'HOLD 00'],
        ['set VOICE 2', 'VOICE 02'],
        ['set VOICE 1', 'VOICE 01'],
      ],
      closing: `0s up ${LOW_KEYS}`,
      sends: (event) => event.type === 'note-on',
    },
  ],
};

/** Compiles a chord chart to the bytes of JPH07104668B2 Fig. 3. */

import { InputError } from '../../emulator/base/input-error.ts';
import { OCTAVE } from './harmony.ts';
import { CHORD_SUFFIXES, END_MARK, TIMING } from './sequence-bytes.ts';
import { STYLE_NAMES } from './style.ts';

/**
 * Bars lie between `|`s, and the 1, 2, 4 or 8 words of a bar share it equally. `.` changes nothing, and `+` joins
 * events that come together: chords such as `Bbmaj7`, `fill1` to `fill3`, `stop` and `ending`.
 */
export interface ChordChart {
  readonly style: (typeof STYLE_NAMES)[number];
  readonly bars: string;
}

/** The events of one eighth: a timing byte, then their data. */
export interface SequenceEntry {
  readonly bytes: readonly number[];
  readonly text: string;
}

const EIGHTHS = 8;
const LONGEST_GAP = 15;
const FIRST_STYLE_CODE = 0x1e;
const COMMANDS = new Map(Object.entries({ fill1: 0x1d, fill2: 0x2d, fill3: 0x3d, ending: 0x0e, stop: 0x0f }));
const NATURALS = 'C D EF G A B';

export function compileChart(name: string, { style, bars }: ChordChart): SequenceEntry[] {
  const entries: SequenceEntry[] = [];
  let lastBar = 0;
  const written = bars.split('|').filter((bar) => bar.trim() !== '');
  for (const [bar, text] of written.entries()) {
    const fault = (reason: string): InputError => new InputError(name, `bar ${bar + 1}`, reason);
    const words = text.trim().split(/\s+/);
    if (EIGHTHS % words.length !== 0) throw fault(`has ${words.length} words; a bar has 1, 2, 4 or 8`);

    for (const [index, word] of words.entries()) {
      if (word === '.') continue;
      if (bar - lastBar > LONGEST_GAP) throw fault(`is more than ${LONGEST_GAP} bars after the event before it`);
      const timing = TIMING + (bar - lastBar) * EIGHTHS + (index * EIGHTHS) / words.length;
      const data = word.split('+').map((event) => eventByte(event, fault));
      if (entries.length === 0) data.unshift(styleByte(STYLE_NAMES.indexOf(style)));
      entries.push({ bytes: [timing, ...data], text: `bar ${bar + 1}: ${word}` });
      lastBar = bar;
    }
  }
  if (!/(^|[\s|+])(stop|ending)[\s|.]*$/.test(bars)) {
    throw new InputError(name, null, 'must finish with "stop", to repeat, or with "ending"');
  }
  return [...entries, { bytes: [END_MARK], text: 'end mark' }];
}

function eventByte(event: string, fault: (reason: string) => InputError): number {
  const command = COMMANDS.get(event);
  if (command !== undefined) return command;

  const [, letter, accidental, suffix] = /^([A-G])([#b]?)(.*)$/.exec(event) ?? [];
  const type = CHORD_SUFFIXES.indexOf(suffix as (typeof CHORD_SUFFIXES)[number]);
  if (type < 0) {
    const chords = CHORD_SUFFIXES.map((known) => `C${known}`).join(', ');
    throw fault(`"${event}" is neither a chord like ${chords}, nor one of ${[...COMMANDS.keys()].join(', ')}`);
  }
  const shift = Number(accidental === '#') - Number(accidental === 'b');
  return type * 16 + 1 + ((NATURALS.indexOf(letter) + shift + OCTAVE) % OCTAVE);
}

/** Styles take the codes that Fig. 3 leaves free: 1E, 1F, 2E, 2F and so on. */
function styleByte(index: number): number {
  return FIRST_STYLE_CODE + (index >> 1) * 16 + (index & 1);
}

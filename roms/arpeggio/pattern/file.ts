/** How a pattern of the player's own gets into the machine. */

import { counted } from '../../../emulator/base/wording.ts';
import type { Action } from '../../../emulator/board/performance.ts';
import { Warnings } from '../../../emulator/formats/warnings.ts';
import type { DataFile, LoadedData, Preview, SymbolValues } from '../../../emulator/runtime/data-file.ts';
import { PATTERN_NAMES } from '../names.ts';
import { type ArpeggioPattern, CLOCKS_PER_BEAT, encodePattern } from './bytes.ts';
import { isPatternCsv, parsePatternCsv } from './csv.ts';

/** The PATTERN selector's position `user`. */
export const USER_POSITION = PATTERN_NAMES.length + 1;
/** The selector has no such position, so steps A3 and B3 find that it has moved. */
const NO_POSITION = 0xff;

/** Thirds, so that an octave shift does not land on the next key number's note. */
const CHORD = 'C3 E3 G3 B3 D4 F#4 A4 C5 E5 G5 B5 D6 F#6 A6 C7 E7'.split(' ');
const POWER_ON_BEAT_SECONDS = 0.5;
const PREVIEW_PASSES = 2;

export const patternFile: DataFile = {
  name: 'pattern',
  extensions: ['.csv', '.tsv'],
  maxBytes: 1 << 20,
  recognises: isPatternCsv,
  read(text, file, symbols): LoadedData {
    const warnings = new Warnings(file);
    const pattern = parsePatternCsv(text, file, warnings);
    return { actions: userPatternActions(pattern, symbols), preview: previewOf(pattern), warnings: warnings.all };
  },
};

/** Stores the pattern and selects it. A running arpeggio takes it up at the same place in time. */
export function userPatternActions(pattern: ArpeggioPattern, symbols: SymbolValues): Action[] {
  return [
    { kind: 'poke', symbol: 'USER_PATTERN', address: symbols.USER_PATTERN, bytes: [...encodePattern(pattern)] },
    { kind: 'knob', control: 'PATTERN', value: USER_POSITION },
    reselectPattern(symbols),
  ];
}

export function reselectPattern(symbols: SymbolValues): Action {
  return { kind: 'poke', symbol: 'PATTERN', address: symbols.PATTERN, bytes: [NO_POSITION] };
}

export function previewOf({ kn, length }: Pick<ArpeggioPattern, 'kn' | 'length'>): Preview {
  const keys = CHORD.slice(0, kn).join(' ');
  const seconds = PREVIEW_PASSES * (length / CLOCKS_PER_BEAT) * POWER_ON_BEAT_SECONDS;
  return {
    about: `the pattern plays with ${keys} held for ${counted(seconds, 'second')}`,
    scenario: `100ms down ${keys}\n+${seconds}s up ${keys}`,
  };
}

import { counted } from '../../emulator/base/wording.ts';
import type { Battery } from '../../emulator/runtime/battery.ts';
import type { Preview } from '../../emulator/runtime/data-file.ts';
import { CLOCKS_PER_BAR, decodePattern, MAX_PATTERN_BYTES } from '../../roms/arpeggio/pattern/bytes.ts';
import { previewOf, reselectPattern, USER_POSITION } from '../../roms/arpeggio/pattern/file.ts';

const NOTES_NAMED = 8;
const TRIAD_FOR_A_BAR = { kn: 3, length: CLOCKS_PER_BAR };

export const arpeggioBattery: Battery = {
  about: 'your pattern, which PATTERN calls “User”',
  recall: 'Hold a chord to hear it.',
  layout: { USER_PATTERN: MAX_PATTERN_BYTES },
  preview({ USER_PATTERN }, { PATTERN }): Preview {
    const own = PATTERN === USER_POSITION ? decodePattern(USER_PATTERN) : undefined;
    return previewOf(own ?? TRIAD_FOR_A_BAR);
  },
  selection: { PATTERN: USER_POSITION },
  items: ({ USER_PATTERN }) => decodePattern(USER_PATTERN)?.rows.map((row) => Object.values(row).join()) ?? [],
  describe({ USER_PATTERN }): string {
    const { rows = [], kn = 0, length = 0 } = decodePattern(USER_PATTERN) ?? {};
    const size = `${counted(rows.length, 'note')} for ${counted(kn, 'key')}, in ${counted(length / CLOCKS_PER_BAR, 'bar')}`;
    const keys = rows.slice(0, NOTES_NAMED).map(({ key, oct }) => key + (oct > 0 ? '↑' : '↓').repeat(Math.abs(oct)));
    return `${size}, ${rows.length > NOTES_NAMED ? 'beginning' : 'in the order'} ${keys.join(' ')}`;
  },
  afterLoading: (symbols) => [reselectPattern(symbols)],
};

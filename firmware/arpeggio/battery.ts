import { counted } from '../../emulator/base/wording.ts';
import type { Battery } from '../../emulator/runtime/battery.ts';
import type { Preview } from '../../emulator/runtime/data-file.ts';
import { CLOCKS_PER_BAR, decodePattern, MAX_PATTERN_BYTES } from '../../roms/arpeggio/pattern/bytes.ts';
import { previewOf, reselectPattern, USER_POSITION } from '../../roms/arpeggio/pattern/file.ts';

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
    return `${counted(rows.length, 'note')} for ${counted(kn, 'key')}, in ${counted(length / CLOCKS_PER_BAR, 'bar')}`;
  },
  afterLoading: (symbols) => [reselectPattern(symbols)],
};

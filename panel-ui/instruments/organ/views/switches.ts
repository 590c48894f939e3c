/** S0 to S13. Each of S1 to S12 bears its sign, or the number that it stands for while a length is being entered. */

import { MAX_BARS, MAX_BEATS, SIGNS, type Sign } from '../../../../roms/organ/score/bytes.ts';
import type { Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred } from '../../common/marks.ts';
import type { ButtonPart, PanelPart } from '../../common/panel.ts';
import { emblem } from '../lead-sheet/notation.ts';
import { awaitedIn } from '../memory.ts';

type Face = Pick<ButtonPart, 'label' | 'colour'> & { readonly printed: (area: Rect) => ViewMark[] };

const SIGN_NAMES: Partial<Record<Sign, string>> = {
  '|:': 'start of a repeat',
  ':|': 'end of a repeat',
  '[1': 'first ending',
  '[2': 'second ending',
  '|]': 'final bar',
};

const CORRECTION = 13;

function words(printed: string, size: number, area: Rect): ViewMark[] {
  return [centred(printed, area, size, 'dark')];
}

const FACES: readonly Face[] = [
  { label: 'a length follows', colour: 'yellow', printed: (area) => words('LENGTH', 14, area) },
  ...SIGNS.map(
    (sign): Face => ({
      label: SIGN_NAMES[sign] ?? sign,
      colour: 'cream',
      printed: (area) => emblem(sign, area, { colour: 'dark' }),
    }),
  ),
  { label: 'take back the last entry', colour: 'orange', printed: (area) => words('CORRECT', 14, area) },
];

function emblemOf(code: number, area: Rect, viewState: ViewState | undefined): ViewMark[] {
  const awaited = viewState && awaitedIn(viewState);
  if (awaited === undefined || code === CORRECTION) return FACES[code].printed(area);
  if (code > (awaited === 'bars' ? MAX_BARS : MAX_BEATS)) return [];
  return words(`${code} ${code === 1 ? awaited.slice(0, -1) : awaited}`, 17, area);
}

export function inputSwitches(cells: readonly Rect[]): PanelPart[] {
  return FACES.map(({ label, colour }, code) => ({
    kind: 'button',
    name: `S${code}`,
    caption: `S${code}`,
    label: `S${code}: ${label}`,
    colour,
    emblem: (area, viewState) => emblemOf(code, area, viewState),
    shortcut: { code: `Digit${code % 10}`, shift: code >= 10 },
    box: cells[code],
  }));
}

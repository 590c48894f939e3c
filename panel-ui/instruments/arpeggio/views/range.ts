/** Over the keyboard and in a strip above it: the arpeggio key range, and what has become of each held key. */

import { keyName } from '../../../../emulator/base/key-names.ts';
import { oneTo } from '../../../../emulator/base/numbers.ts';
import type { LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled } from '../../common/marks.ts';
import type { KeyPart } from '../../common/panel.ts';
import { box, centre, centredBox, isBlackKey } from '../../common/parts.ts';
import { arpeggiates, arpeggioOf, INKS, inkOf, isInRange, nameNotes } from '../memory.ts';

export const STRIP_HEIGHT = 22;
const BAR_HEIGHT = 4;

function drawRange(parts: readonly KeyPart[], { knobs }: ViewState, area: Rect): ViewMark[] {
  const inside = parts.filter(({ key }) => arpeggiates(key, knobs)).map((part) => part.box);
  if (inside.length === 0) return [];
  const [left, last] = [inside[0].x, inside[inside.length - 1]];
  const bar = box(left, area.y + STRIP_HEIGHT - BAR_HEIGHT, last.x + last.width - left, BAR_HEIGHT);
  return [filled(bar, INKS.ordinary)];
}

function shadeOutside(parts: readonly KeyPart[], { knobs }: ViewState): ViewMark[] {
  const outside = parts.filter(({ key, black }) => !black && !isInRange(key, knobs));
  return outside.map((part) => filled(part.box, 'dark', 0.3));
}

function drawTags(parts: readonly KeyPart[], viewState: ViewState, area: Rect): ViewMark[] {
  const { keys, kn, dropped } = arpeggioOf(viewState);
  const height = STRIP_HEIGHT - BAR_HEIGHT - 2;
  return parts.flatMap((part): ViewMark[] => {
    const rank = keys.indexOf(part.key) + 1;
    const isCrowded = [part.key - 1, part.key + 1].some(
      (next) => keys.includes(next) && (part.black || isBlackKey(next)),
    );
    // Neighbours get a twelfth of an octave each, as the backs of the keys do.
    const semitone = (parts[0].box.width * 7) / 12;
    const tag = isCrowded
      ? box(area.x + (part.key - parts[0].key) * semitone + 0.5, area.y, semitone - 1, height)
      : centredBox(centre(part.box)[0], area.y + height / 2, Math.min(28, semitone * 1.5), height);
    const name = keyName(part.key);
    if (rank === 0) return part.key % 12 === 0 && !isCrowded ? [centred(name, tag, 12.5, 'grey')] : [];
    const isDropped = dropped.includes(rank);
    return [
      { kind: isDropped ? 'outline' : 'box', box: tag, colour: isDropped ? INKS.dropped : inkOf(rank, kn) },
      centred(name, tag, 12.5, isDropped ? INKS.dropped : 'dark'),
    ];
  });
}

function describe(viewState: ViewState): string[] {
  const { LOWEST, HIGHEST } = viewState.knobs;
  const { keys } = arpeggioOf(viewState);
  return [
    LOWEST > HIGHEST ? 'The key range is empty.' : `The key range is ${keyName(LOWEST)} to ${keyName(HIGHEST)}.`,
    `In the arpeggio: ${nameNotes(oneTo(keys.length), keys) || 'no key'}.`,
  ];
}

/** @param parts The keys that it lies along, upwards from a C. */
export function rangeView(parts: readonly KeyPart[]): LiveView {
  return {
    id: 'range',
    label: 'Key range and held keys',
    draw: (viewState, area): ViewMark[] => [
      ...shadeOutside(parts, viewState),
      ...drawRange(parts, viewState, area),
      ...drawTags(parts, viewState, area),
    ],
    describe,
  };
}

/** The score memory as a lead sheet, with the playing bar lit, the used signs red and the jumps of Fig. 9. */

import { hex } from '../../../../emulator/base/hex.ts';
import { counted } from '../../../../emulator/base/wording.ts';
import { SCORE_BYTES, type Sign } from '../../../../roms/organ/score/bytes.ts';
import { type Jump, type PlayOrder, playOrderOf } from '../../../../roms/organ/score/play-order.ts';
import type { Ink, LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { filled, text } from '../../common/marks.ts';
import { box } from '../../common/parts.ts';
import { type Organ, organOf } from '../memory.ts';
import {
  chordName,
  chordRow,
  engraveMeasure,
  engraveStave,
  nameOfKeys,
  PENCIL,
  PRINT,
  STAVE,
  STAVE_TOP,
  USED,
} from './engraving.ts';
import { type Anchor, drawArrows, JUMP_DASH, JUMP_WIDTH, type JumpArrow } from './jumps.ts';
import { type Measure, measuresOf } from './measures.ts';
import { glyph, rule } from './notation.ts';

const HEADER = 24;
const MARGIN = 18;
const CLEF_WIDTH = 36;
const SYSTEM_HEIGHT = 73;
const NARROWEST_BAR = 64;
const JUMP: Ink = { colour: 'blue', isOnPaper: true };
/** So that the eye can follow one line among several. Repeats keep the plain colour. */
const JUMP_COLOURS: Partial<Record<Sign, Ink['colour']>> = {
  '[1': 'green',
  'D.S.': 'violet',
  'D.C.': 'violet',
  'To Coda': 'orange',
};

/** The bar that is playing, or being entered. */
interface Focus {
  readonly index: number;
  readonly beat?: number;
}

interface Sheet {
  readonly organ: Organ;
  readonly measures: readonly Measure[];
  readonly route: PlayOrder;
  readonly focus: Focus | undefined;
}

function playingBar(measures: readonly Measure[], playing: Organ['playing']): Focus | undefined {
  for (const [index, { pieces }] of measures.entries()) {
    let before = 0;
    for (const { sound, offset, beats } of pieces) {
      if (sound === playing?.sound && playing.beat < offset + beats)
        return { index, beat: before + playing.beat - offset };
      before += beats;
    }
  }
  return undefined;
}

function sheetOf(viewState: ViewState): Sheet {
  const organ = organOf(viewState);
  const measures = measuresOf(organ.entries, organ.metre);
  const route = playOrderOf(organ.entries);
  // Until its first entry, a recording has left the old score whole.
  if (!organ.isRecording || (measures.length > 0 && !viewState.memory.ENTERED[0])) {
    return { organ, measures, route, focus: playingBar(measures, organ.playing) };
  }
  const last = measures.at(-1);
  const beat = last?.pieces.reduce((sum, { beats }) => sum + beats, 0) ?? 0;
  const hasRoom = last !== undefined && last.closing.length === 0 && beat < organ.metre;
  if (!hasRoom) measures.push({ pieces: [], opening: [], closing: [] });
  return { organ, measures, route, focus: { index: measures.length - 1, beat: hasRoom ? beat : 0 } };
}

/** Where the bars go. A score too long for the sheet scrolls: with the focus on the second system, or else by hand. */
class Page {
  readonly staves: Rect;
  readonly systems: number;
  readonly barsAcross: number;
  readonly firstSystem: number;
  readonly hiddenSystems: number;

  constructor(area: Rect, { measures, focus }: Sheet, scrolled = 0) {
    this.staves = box(area.x + MARGIN, area.y + HEADER, area.width - 2 * MARGIN, area.height - HEADER);
    this.systems = Math.floor(this.staves.height / SYSTEM_HEIGHT);
    const most = 2 * Math.floor((this.staves.width - CLEF_WIDTH) / NARROWEST_BAR / 2);
    // Music comes in fours.
    this.barsAcross = [4, 8].find((count) => count <= most && count * this.systems >= measures.length) ?? most;
    this.hiddenSystems = Math.max(0, Math.ceil(measures.length / this.barsAcross) - this.systems);
    const wanted = focus ? Math.floor(focus.index / this.barsAcross) - 1 : scrolled;
    this.firstSystem = Math.max(0, Math.min(wanted, this.hiddenSystems));
  }

  get firstBar(): number {
    return this.firstSystem * this.barsAcross;
  }

  system(index: number): Rect {
    const height = this.staves.height / this.systems;
    return { ...this.staves, y: this.staves.y + (index - this.firstSystem) * height, height };
  }

  bar(index: number): Rect {
    const { x, y, width, height } = this.system(Math.floor(index / this.barsAcross));
    const across = (width - CLEF_WIDTH) / this.barsAcross;
    return box(x + CLEF_WIDTH + (index % this.barsAcross) * across, y, across, height);
  }
}

function arrowsOf({ organ, measures, route }: Sheet, page: Page): JumpArrow[] {
  const anchor = (index: number, share: number, inwards: number): Anchor => {
    const { x, y, width } = page.bar(index);
    return { x: x + share * width + inwards, y: y + STAVE_TOP + STAVE };
  };
  const anchors = new Map<number | null, Anchor>([[null, anchor(0, 0, -6)]]);
  for (const [index, { opening, closing }] of measures.entries()) {
    for (const [place, { address }] of opening.entries()) anchors.set(address, anchor(index, 0, 5 + 7 * place));
    for (const [place, { address }] of closing.toReversed().entries())
      anchors.set(address, anchor(index, 1, -4 - 7 * place));
  }
  const jumps = new Map(route.jumps.map((jump) => [jump.from, jump]));
  return [...jumps.values()].flatMap((jump) => {
    const [from, to] = [anchors.get(jump.from), anchors.get(jump.to)];
    const ink = { ...JUMP, colour: JUMP_COLOURS[jump.sign] ?? JUMP.colour };
    return from && to ? { from, to, ink, isNext: isNextJump(jump, organ) } : [];
  });
}

/** The firmware reads one chord ahead, so PIMC shows where the signs after the sounding chord have led it. */
function isNextJump({ from, to }: Jump, { entries, playing, counter }: Organ): boolean {
  const soundAfter = (address: number): number =>
    entries.find((entry) => entry.address > address && entry.kind !== 'sign')?.address ?? SCORE_BYTES;
  if (playing === undefined || from < playing.sound.address) return false;
  return from < soundAfter(playing.sound.address) && soundAfter(to ?? -1) === counter;
}

function headline({ organ, measures, route, focus }: Sheet): string {
  const count = measures.filter(({ pieces }) => pieces.length > 0).length;
  if (focus && organ.isRecording) return `Recording bar ${focus.index + 1}`;
  if (focus) return `Playing bar ${focus.index + 1} of ${count}`;
  if (organ.isRecording) return 'The first entry replaces this score';
  if (route.stop !== undefined) return `A stray byte at ${hex(route.stop, 2)}h ends it`;
  return count === 0 ? 'No score in memory' : `${counted(count, 'bar')} in memory`;
}

function header(sheet: Sheet, { staves, barsAcross, systems, firstBar }: Page): ViewMark[] {
  const [top, right] = [staves.y - HEADER, staves.x + staves.width];
  const after = sheet.measures.length - firstBar - barsAcross * systems;
  const title = headline(sheet) + (after > 0 && !sheet.focus ? `; scroll for ${after} more` : '');
  const note = (words: string, x: number): ViewMark => text(words, box(x, top, 30, 16), 12, PENCIL);
  return [
    { ...text(title, box(staves.x, top, staves.width - 112, 16), 15, PRINT), isItalic: true },
    { ...rule(right - 104, top + 8, right - 83, top + 8, JUMP_WIDTH, JUMP), dash: JUMP_DASH },
    note('jump', right - 79),
    ...glyph('repeatEnd', right - 32, top + 8, 13, USED),
    note('used', right - 26),
  ];
}

function highlight({ organ, focus }: Sheet, page: Page): ViewMark[] {
  if (focus === undefined) return [];
  const bar = page.bar(focus.index);
  const lit = box(bar.x + 1, bar.y + 14, bar.width - 2, STAVE_TOP + STAVE - 10);
  if (!organ.isRecording) return [filled(lit, 'yellow', 0.8)];
  const row = chordRow(bar);
  const skipped = (row.width * (focus.beat ?? 0)) / organ.metre;
  const rest = box(row.x + skipped, row.y, row.width - skipped, row.height);
  return [filled(lit, 'red', 0.2), ...(organ.lowerKeys.length > 0 ? chordName(organ.lowerKeys, rest, USED) : [])];
}

export const sheetView: LiveView = {
  id: 'sheet',
  label: 'The score as a lead sheet',
  rows(viewState, area): [number, number] {
    const sheet = sheetOf(viewState);
    const { systems, hiddenSystems } = new Page(area, sheet);
    return [systems, sheet.focus ? 0 : hiddenSystems];
  },

  draw(viewState, area, scrolledRows): ViewMark[] {
    const sheet = sheetOf(viewState);
    const { organ, measures, focus } = sheet;
    const page = new Page(area, sheet, scrolledRows);
    const marks = [...header(sheet, page), ...highlight(sheet, page)];
    for (let system = page.firstSystem; system < page.firstSystem + page.systems; system++) {
      const first = system * page.barsAcross;
      const staff = page.system(system);
      marks.push(...engraveStave(staff, system === 0 ? organ.metre : undefined));
      if (system > 0 && first < measures.length) {
        marks.push(text(`${first + 1}`, box(staff.x - 2, staff.y + 16, 14, 10), 10, PENCIL));
      }
      for (const [offset, measure] of measures.slice(first, first + page.barsAcross).entries()) {
        const litBeat = first + offset === focus?.index ? focus.beat : undefined;
        marks.push(...engraveMeasure(measure, page.bar(first + offset), organ.metre, litBeat));
      }
    }
    return [...marks, ...drawArrows(arrowsOf(sheet, page), page.staves)];
  },
  describe(viewState): string[] {
    const sheet = sheetOf(viewState);
    const words = sheet.organ.entries.flatMap((entry) => {
      if (entry.kind === 'sign') return entry.isUsed ? `${entry.sign} (used)` : entry.sign;
      return entry.kind === 'sound' ? `${nameOfKeys(entry.keys)} for ${spokenLength(entry)}` : [];
    });
    return [`${headline(sheet)}.`, words.join(', ')];
  },
};

function spokenLength({ bars, beats }: { bars: number; beats: number }): string {
  return [
    ...(bars > 0 ? [counted(bars, 'bar')] : []),
    ...(beats > 0 || bars === 0 ? [counted(beats, 'beat')] : []),
  ].join(' and ');
}

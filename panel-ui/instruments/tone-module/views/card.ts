/** What the ten keys' numbers mean: the voices in tone setting mode, and the presets in preset mode. */

import { VOICE_FAMILIES } from '../../../../roms/voices/names.ts';
import type { LiveView, Rect, ViewMark, ViewState } from '../../common/live-view.ts';
import { centred, filled, text } from '../../common/marks.ts';
import { box, grid, inset } from '../../common/parts.ts';
import { CHANNELS, currentSetup, matchingPreset, presetSetups, type VoiceRun, voicesOf } from '../memory.ts';

const FAMILY_SIZE = VOICE_FAMILIES[0].voices.length;
/** Wider than this, a card has all the families side by side, and the presets in two columns. */
const WIDE_CARD = 600;
const NUMBER_WIDTH = 16;

function isPresetMode({ memory }: ViewState): boolean {
  return memory.PSFLG[0] === 1;
}

function toneOf(family: number, index: number): number {
  return family * FAMILY_SIZE + index + 1;
}

function drawVoices(viewState: ViewState, area: Rect): ViewMark[] {
  const inUse = voicesOf(currentSetup(viewState));
  const columns = area.width > WIDE_CARD ? 8 : 4;
  return grid(area, columns, VOICE_FAMILIES.length / columns, 4).flatMap((block, family): ViewMark[] => {
    const { name, voices } = VOICE_FAMILIES[family];
    const [heading, ...lines] = grid(block, 1, FAMILY_SIZE + 1, 0);
    const size = Math.min(12.5, block.width / 7.2);
    const entries = lines.flatMap((line, index): ViewMark[] => {
      const tone = toneOf(family, index);
      const colour = inUse.find((voice) => voice.tone === tone)?.colour;
      const [number, rest] = [{ ...line, width: NUMBER_WIDTH - 2 }, NUMBER_WIDTH + 2];
      const words = box(line.x + rest, line.y, line.width - rest, line.height);
      return [
        ...(colour ? [filled(line, colour)] : []),
        text(`${tone}`, number, size, colour ? 'dark' : 'cream', 'right'),
        text(voices[index], words, size, { colour: colour ? 'dark' : 'cream', opacity: colour ? 1 : 0.72 }),
      ];
    });
    return [
      text(name.replace(' and ', ', '), { ...heading, width: heading.width - 5 }, 11, {
        colour: 'green',
        opacity: 0.85,
      }),
      ...entries,
    ];
  });
}

/** "Harp + Koto, Flute": voices that take turns have a "+" between them, as on the display. */
function spell(voices: readonly VoiceRun[]): string {
  return voices.map(({ name, isJoined }, index) => (index === 0 ? name : `${isJoined ? ' +' : ','} ${name}`)).join('');
}

/** In two lines if one would be too small to read. */
function drawSpelling(voices: readonly VoiceRun[], area: Rect, colour: 'cream' | 'yellow'): ViewMark[] {
  const whole = spell(voices);
  const isLong = whole.length * 5.4 > area.width;
  const cut = spell(voices.slice(0, Math.ceil(voices.length / 2))).length + 1;
  const lines = isLong ? [whole.slice(0, cut), whole.slice(cut).trim()] : [whole];
  return grid(area, 1, lines.length, 0).map((line, index) =>
    text(lines[index], line, isLong ? Math.min(11, line.height - 0.5) : 13, colour),
  );
}

function drawPresets(viewState: ViewState, area: Rect): ViewMark[] {
  const setups = presetSetups(viewState);
  const current = matchingPreset(viewState);
  const columns = grid(area, area.width > WIDE_CARD ? 2 : 1, 1, 8);
  const rows = columns.flatMap((column) => grid(column, 1, setups.length / columns.length, 2));
  return rows.flatMap((row, preset): ViewMark[] => {
    const voices = voicesOf(setups[preset]);
    const colour = preset === current ? 'yellow' : 'cream';
    const strip = box(row.x + 24, row.y + row.height / 2 - 5, 56, 10);
    const cell = strip.width / CHANNELS;
    return [
      filled(row, colour, preset === current ? 0.2 : 0.04),
      centred(`${preset}`, { ...row, width: 22 }, 16, colour),
      ...voices.map(
        ({ first, last, colour: light }): ViewMark =>
          filled(
            inset(box(strip.x + (first - 1) * cell, strip.y, (last - first + 1) * cell, strip.height), 0.75),
            light,
          ),
      ),
      ...drawSpelling(voices, box(row.x + 88, row.y, row.width - 92, row.height), colour),
    ];
  });
}

function describe(viewState: ViewState): string[] {
  if (isPresetMode(viewState))
    return presetSetups(viewState).map((setup, preset) => `Preset ${preset}: ${spell(voicesOf(setup))}.`);
  return VOICE_FAMILIES.map(
    ({ name, voices }, family) =>
      `${name}: ${voices.map((voice, index) => `${toneOf(family, index)} ${voice}`).join(', ')}.`,
  );
}

export const cardView: LiveView = {
  id: 'card',
  label: 'Voices, or in preset mode presets',
  draw: (viewState, area): ViewMark[] => (isPresetMode(viewState) ? drawPresets : drawVoices)(viewState, area),
  describe,
};

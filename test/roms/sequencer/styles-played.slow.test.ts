import { expect, test } from 'vitest';
import { STYLE_NAMES } from '../../../roms/sequencer/style.ts';
import { inMs, playScenario } from '../../support/player.ts';
import { spread } from '../voices/measures.ts';
import { PlayedStyle } from './played-style.ts';

const NOTES = 'C Db D Eb E F Gb G Ab A Bb B'.split(' ');
/** The quietest of the bank's voices at velocity 100, from docs/reference/voices.md. */
const MELODY_LUFS = -32.9;

test('the styles are equally loud, and every part is audible but softer than a melody', () => {
  const levels = STYLE_NAMES.map((style) => ({ style, ...new PlayedStyle(style).mainLoudness() }));

  expect(spread(levels.map(({ all }) => all))).toBeLessThan(2);
  for (const { style, all, ...parts } of levels) {
    for (const [part, lufs] of Object.entries(parts)) {
      expect(lufs, `${style} ${part}`).toBeLessThan(MELODY_LUFS - 2);
      // Some riffs play only once or twice in two bars.
      expect(lufs, `${style} ${part}`).toBeGreaterThan(all - (part === 'riff' ? 17 : 10));
    }
  }
}, 30_000);

test('the demo plays the three charts on the beat, with a silent break, and ends', async () => {
  const player = await playScenario('sequencer', 'demo.play');
  const EIGHTH_MS = 240;
  const timeOf = (bar: number, eighth = 0) => 500 + ((bar - 1) * 8 + eighth) * EIGHTH_MS;
  const bassAt = (ms: number) =>
    player.notes.find(({ channel, t }) => channel === 1 && Math.abs(inMs(t) - ms) < 20)?.key;

  // Bar 10 opens with SEQ1's G again, because SEQ2 is pressed late.
  const roots = 'G C E F G A F D G  G D G C A F D E  F F E A D G C C'.split(/ +/);
  expect(roots.map((_, index) => NOTES[bassAt(timeOf(index + 1)) % 12])).toEqual(roots);

  const inBreak = ({ t }) => inMs(t) > timeOf(13, 1) - 20 && inMs(t) < timeOf(13, 4) - 20;
  const accompaniment = [...player.drums, ...player.notes.filter(({ channel }) => channel <= 8)];
  expect(accompaniment.filter(inBreak)).toEqual([]);
  expect(NOTES[bassAt(timeOf(13, 4)) % 12]).toBe('E');
  expect(player.held).toEqual([]);
}, 30_000);

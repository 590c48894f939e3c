/** Prints what each of the chord sequencer's styles measures. docs/reference/styles.md gives the methods. */
import { STYLE_NAMES } from '../../roms/sequencer/style.ts';
import { PlayedStyle } from '../roms/sequencer/played-style.ts';

const rows = STYLE_NAMES.map((style) => {
  const played = new PlayedStyle(style);
  const levels = Object.entries(played.mainLoudness()).map(([part, lufs]) => [part, Number(lufs.toFixed(1))]);
  return { style, ...Object.fromEntries(levels), 'peak of fills and ending': played.peakOfFillsAndEnding() };
});

console.table(rows);

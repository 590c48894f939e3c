/** Prints what each of the chord sequencer's styles measures. docs/styles.md gives the methods. */
import { STYLE_NAMES } from '../firmware/sequencer/wiring.ts';
import { peak } from '../test/chips/keyboard-tone-generator-rig.ts';
import { mainLoudness, playFillsAndEnding, startStyle } from '../test/roms/style-measures.ts';

const rows = STYLE_NAMES.map((style) => {
  const player = startStyle(style);
  const levels = Object.entries(mainLoudness(player)).map(([part, lufs]) => [part, Number(lufs.toFixed(1))]);
  return { style, ...Object.fromEntries(levels), 'peak of fills and ending': peak(playFillsAndEnding(player)) };
});

console.table(rows);

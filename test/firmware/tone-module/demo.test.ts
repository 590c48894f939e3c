import { expect, test } from 'vitest';
import { playScenario, powerOn } from '../../support/player.ts';
import { channelsOf, play, powerOnWithBattery, readPreset, shownLayout, toneNumber, writePreset } from './support.ts';

/** The ranks of "Marimba ← ← + Trumpet ← + Harpsichord ← ←", by channel. */
const voicesOf = (channels: number[]) => channels.map((channel) => 'MMMTTHHH'[channel - 1]).join('');

test('as the manual says: three tones joined with "+" take turns in a scale, and are kept (Figs. 8, 10, 11)', () => {
  const module = powerOn('tone-module');
  module.tap('KEY5', 'KEY0');
  module.tap(...Array(5).fill('RIGHT'), 'ALT', 'RIGHT', 'KEY2', 'KEY5');
  module.tap(...Array(3).fill('RIGHT'), 'ALT', 'RIGHT', 'KEY6');
  expect(voicesOf(play(module, 60, 62, 64, 65, 67, 69, 71, 72).flat())).toBe('MTHMTHMT');

  writePreset(module, 0);
  readPreset(module, 9);
  const next = powerOnWithBattery(module.machine.board.batteryRam);
  readPreset(next, 0);
  expect(shownLayout(next)).toBe(
    `${toneNumber('Marimba')} ← ←+${toneNumber('Trumpet')} ←+${toneNumber('Harpsichord')} ← ←`,
  );
});

test('the demo has two voices in turn, then three, and ends with eight (Fig. 11)', async () => {
  const module = await playScenario('tone-module', 'demo.play');
  const channels = channelsOf(module.notes);

  // Until the harpsichord is entered, the trumpet has its channels too.
  expect(voicesOf(channels.slice(16, 32))).toMatch(/^(M[TH]){8}$/);
  expect(voicesOf(channels.slice(32, 56))).toBe('HMT'.repeat(8));
  expect(channels.slice(-24).join('')).toBe('12345678'.repeat(3));
  expect(module.held).toEqual([]);
});

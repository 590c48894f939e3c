import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { liveParts } from '../../../panel-ui/draw/draw-panel.ts';
import { Painter } from '../../../panel-ui/draw/painter.ts';
import type { Scene } from '../../../panel-ui/draw/scene.ts';
import { arpeggioPanel } from '../../../panel-ui/instruments/arpeggio/panel.ts';
import type { Rect } from '../../../panel-ui/instruments/common/live-view.ts';
import { inset } from '../../../panel-ui/instruments/common/parts.ts';
import { organPanel } from '../../../panel-ui/instruments/organ/panel.ts';
import { rhythmPanel } from '../../../panel-ui/instruments/rhythm/panel.ts';
import { sequencerPanel } from '../../../panel-ui/instruments/sequencer/panel.ts';
import { toneModulePanel } from '../../../panel-ui/instruments/tone-module/panel.ts';
import { compactPng } from '../../support/compact-png.ts';
import { switchOnArpeggio } from '../instruments/arpeggio/rig.ts';
import { FIG_9, switchOnOrgan } from '../instruments/organ/rig.ts';
import { switchOnSequencer } from '../instruments/sequencer/rig.ts';
import { switchOn } from '../instruments/tone-module/rig.ts';
import { AT_REST, blankPen, faceplateOf, PLAYING, picture, pixelsOf } from './picture.ts';

const [wide, , narrow] = rhythmPanel.layouts;
const GOLDEN = new URL('golden/', import.meta.url);
const OUTPUT = new URL('../../output/', import.meta.url);

/** Two rounds at once, with a key held, knobs turned and the card showing voices. */
function toneModulePlaying(): Scene {
  const { tap, play, key, outputs } = switchOn();
  tap('PSR', 'KEY8', 'TCSET');
  play(60, 62, 64, 65, 67);
  key(69, true);
  const shown = outputs();
  const knobs = { PITCH: 12, LEVEL: -64, VOLUME: 100, RECEIVE: 16, PROGRAM: 1 };
  return { ...shown, lcd: { ...shown.lcd, isBlinkDark: false }, held: ['NOTE69', 'PSW'], knobs };
}

/** The patent's example: a fourth key against three key numbers, with a key range that leaves the bass out. */
function arpeggioPlaying(): Scene {
  const { turn, hold, wait, outputs } = switchOnArpeggio();
  turn({ LOWEST: 48 });
  hold(60, 64, 67, 69);
  wait(0.85);
  return { ...outputs(), held: ['NOTE60', 'NOTE64', 'NOTE67', 'NOTE69'], knobs: { LOWEST: 48 } };
}

/** The claim: SEQ 2 pressed a little after a bar line. */
function sequencerPlaying(): Scene {
  const { click, playTo, outputs } = switchOnSequencer();
  click('SEQ1', 'SS');
  playTo(20);
  playTo(2);
  click('SEQ2');
  playTo(20);
  return { ...outputs(), held: ['NOTE72'], knobs: { TMN: 300 } };
}

/** Fig. 9, in its second passage D, when two repeats have been used. */
function organPlaying(): Scene {
  const { open, play, outputs } = switchOnOrgan();
  open(FIG_9);
  play(42);
  return { ...outputs(), held: ['UPPER72'], knobs: { TMN: 300, S14: 2 } };
}

const SEQUENCER = sequencerPlaying();
const ORGAN = organPlaying();
const ARPEGGIO = arpeggioPlaying();
const TONES = toneModulePlaying();

/** The box around the pixels that differ, if any do. */
function difference(a: ImageData, b: ImageData, threshold = 0.02): Rect | undefined {
  const mask = new Uint8Array(a.data.length);
  if (pixelmatch(a.data, b.data, mask, a.width, a.height, { threshold, includeAA: true, diffMask: true }) === 0) return;
  let [left, top, right, bottom] = [a.width, a.height, 0, 0];
  for (let pixel = 0; pixel < a.width * a.height; pixel++) {
    if (mask[pixel * 4 + 3] === 0) continue;
    const [x, y] = [pixel % a.width, Math.floor(pixel / a.width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function expectWithin(inner: Rect | undefined, outer: Rect) {
  if (inner === undefined) throw new Error('Nothing changed');
  expect(inner.x).toBeGreaterThanOrEqual(Math.floor(outer.x));
  expect(inner.y).toBeGreaterThanOrEqual(Math.floor(outer.y));
  expect(inner.x + inner.width).toBeLessThanOrEqual(Math.ceil(outer.x + outer.width));
  expect(inner.y + inner.height).toBeLessThanOrEqual(Math.ceil(outer.y + outer.height));
}

function boxOf(id: string): Rect {
  const part = wide.parts.find((part) => ('name' in part ? part.name : part.kind) === id);
  if (part === undefined) throw new Error(`No part ${id}`);
  return part.box;
}

// After a deliberate change, look at the picture that the failure leaves in test/output, and copy it to golden/.
test.each([
  ['rhythm-wide.png', wide, PLAYING],
  ['rhythm-narrow.png', narrow, PLAYING],
  ['tone-module-wide.png', toneModulePanel.layouts[0], TONES],
  ['tone-module-narrow.png', toneModulePanel.layouts[2], TONES],
  ['arpeggio-wide.png', arpeggioPanel.layouts[0], ARPEGGIO],
  ['arpeggio-narrow.png', arpeggioPanel.layouts[2], ARPEGGIO],
  ['sequencer-wide.png', sequencerPanel.layouts[0], SEQUENCER],
  ['sequencer-narrow.png', sequencerPanel.layouts[2], SEQUENCER],
  ['organ-wide.png', organPanel.layouts[0], ORGAN],
  ['organ-narrow.png', organPanel.layouts[2], ORGAN],
])('the panel matches %s', (file, layout, scene) => {
  const { width, height, data } = picture(layout, scene);
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(new URL(file, OUTPUT), compactPng({ width, height, data }));

  const golden = PNG.sync.read(readFileSync(new URL(file, GOLDEN)));

  // A few pixels are allowed for another processor's rounding; one LED has more.
  expect(pixelmatch(data, golden.data, undefined, width, height, { threshold: 0.1 })).toBeLessThan(30);
});

describe('a change shows in its own region only', () => {
  // The face is slow to draw and cannot change, so these pictures leave it out.
  const livePicture = (scene: Scene) => {
    const pen = blankPen(wide);
    pen.fillRect(0, 0, wide.width, wide.height);
    for (const part of liveParts(faceplateOf(wide), scene)) part.draw(pen);
    return pixelsOf(pen);
  };
  const atRest = livePicture(AT_REST);

  test.each<[string, Partial<Scene>, string, number]>([
    ['a rhythm LED', { leds: ['LD7'] }, 'LD7', 10],
    ['a beat LED', { leds: ['TLD3'] }, 'TLD3', 10],
    ['a pressed pad', { held: ['PDS12'] }, 'PDS12', 0],
    ['a sounding pad', { glows: { PDS32: 1 } }, 'PDS32', 3],
    ['the latched roll switch', { held: ['RLS'] }, 'RLS', 0],
    ['a key', { held: ['NOTE62'] }, 'NOTE62', 0],
    ['a knob', { knobs: { TMN: 200 } }, 'TMN', 0],
    ['the digits', { digits: [0x7f, 0x7f, 0x7f] }, 'digits', 10],
    ['a channel', { channels: [PLAYING.channels[2]] }, 'channel', 0],
  ])('%s', (_, change, id, spill) => {
    expectWithin(difference(atRest, livePicture({ ...AT_REST, ...change })), inset(boxOf(id), -spill));
  });

  test.each([
    ['a', 0, 0.5, 0],
    ['b', 1, 1, 0.25],
    ['c', 2, 1, 0.75],
    ['d', 3, 0.5, 1],
    ['e', 4, 0, 0.75],
    ['f', 5, 0, 0.25],
    ['g', 6, 0.5, 0.5],
  ])('segment %s is bit %i', (_, bit, across, down) => {
    const digits = boxOf('digits');
    const lit = difference(atRest, livePicture({ ...AT_REST, digits: [1 << bit, 0, 0] }), 0.3) as Rect;

    expect(Math.abs((lit.x + lit.width / 2 - digits.x) / (digits.width * 0.27) - across)).toBeLessThan(0.25);
    expect(Math.abs((lit.y + lit.height / 2 - digits.y) / digits.height - down)).toBeLessThan(0.1);
  });
});

test.each([
  ['rhythm machine', wide, PLAYING],
  ['tone module', toneModulePanel.layouts[0], TONES],
  ['arpeggiator', arpeggioPanel.layouts[0], { ...ARPEGGIO, knobs: { RULE: 1, PATTERN: 2 } }],
  ['chord sequencer', sequencerPanel.layouts[0], SEQUENCER],
  ['organ', organPanel.layouts[0], ORGAN],
])('repainting only what changed gives the whole %s, at a fractional scale', (_, layout, playing) => {
  const scale = 0.75;
  const pen = blankPen(layout, scale);
  const painter = new Painter(pen, blankPen(layout, scale), faceplateOf(layout));

  for (const scene of [AT_REST, playing, AT_REST]) {
    painter.paint(scene);
    // Skia shades an edge a little differently where a clip cuts it.
    expect(difference(pixelsOf(pen), picture(layout, scene, scale), 0.1)).toBeUndefined();
  }
});

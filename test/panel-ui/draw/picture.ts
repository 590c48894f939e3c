import { createRequire } from 'node:module';
// Not the `canvas` package: its releases either fetch a binary from outside npm or have one only for x64 Linux.
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { drawPanel } from '../../../panel-ui/draw/draw-panel.ts';
import { DARK, type Faceplate, type Scene } from '../../../panel-ui/draw/scene.ts';
import type { Pen } from '../../../panel-ui/draw/shapes.ts';
import { usKeyLabel } from '../../../panel-ui/input/key-labels.ts';
import type { PanelLayout } from '../../../panel-ui/instruments/common/panel.ts';
import { INSTRUMENTS } from '../instruments/all.ts';

for (const [family, face] of [
  ['Barlow Semi Condensed', '600-normal'],
  ['Barlow Brand', '700-italic'],
]) {
  const file = `@fontsource/barlow-semi-condensed/files/barlow-semi-condensed-latin-${face}.woff2`;
  GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(file), family);
}

export const AT_REST: Scene = { ...DARK, held: [], knobs: {} };

const channel = { colour: 'orange', volume: 200, rolling: false, stolen: null } as const;

/** One of everything that can change. */
export const PLAYING: Scene = {
  leds: ['LD2', 'PLD', 'TLD1'],
  digits: [0x06, 0x5b, 0x7f],
  glows: { PDS1: 1, PDS5: 0.5 },
  held: ['PDS1', 'RLS', 'NOTE64', 'NOTE66'],
  knobs: { TMN: 128, ROLL: 90 },
  channels: [
    { ...channel, sound: 'Bass drum', counter: 12, remaining: 1 },
    { ...channel, sound: 'Snare', counter: 6, remaining: 0.5, rolling: true },
    { ...channel, sound: 'Crash', colour: 'yellow', counter: 60, remaining: 0.9, stolen: { from: 'Clap', flash: 1 } },
    { ...channel, sound: 'High timbale', colour: 'green', counter: 0, remaining: 0 },
  ],
};

export function faceplateOf(layout: PanelLayout): Faceplate {
  const { wiring } = INSTRUMENTS.find(({ panel }) => panel.layouts.includes(layout));
  return { layout, knobs: wiring.knobs, keyLabel: usKeyLabel };
}

export function blankPen(layout: PanelLayout, scale = 1) {
  return createCanvas(layout.width * scale, layout.height * scale).getContext('2d') as unknown as Pen;
}

export function pixelsOf(pen: Pen) {
  return pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
}

export function picture(layout: PanelLayout, scene: Scene, scale = 1) {
  const pen = blankPen(layout, scale);
  pen.scale(scale, scale);
  drawPanel(pen, faceplateOf(layout), scene);
  return pixelsOf(pen);
}

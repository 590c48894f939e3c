import type { Knob } from '../../emulator/board/wiring.ts';
import type { KnobPart, TrimmerPart } from '../instruments/common/panel.ts';
import { centre, centredBox } from '../instruments/common/parts.ts';
import { downwards, fillCircle, glow, type Pen, print, printIn } from './shapes.ts';
import { BLACK, fade, INK, LIGHTS, MATERIALS, mix, WHITE } from './theme.ts';

const SWEEP = 1.5 * Math.PI;
const FLUTES = 20;
/** The room that the scale takes around the knob. */
const SCALE_WIDTH = 24;
/** The room for a trimmer's caption, and for the ring around it. */
const CAPTION_HEIGHT = 12;
const RING_WIDTH = 7;

type Dial = KnobPart | TrimmerPart;

function hasCentreZero({ min, max }: Knob): boolean {
  return min < 0 && max > 0;
}

/** Clockwise from twelve o'clock. */
function angleOf(knob: Knob, value: number): number {
  if (hasCentreZero(knob)) return ((value / (value < 0 ? -knob.min : knob.max)) * SWEEP) / 2;
  return ((value - knob.min) / (knob.max - knob.min) - 0.5) * SWEEP;
}

function radiusOf({ kind, box }: Dial): number {
  if (kind === 'trimmer') return Math.min(box.width, box.height - CAPTION_HEIGHT + 2) / 2 - RING_WIDTH;
  return Math.min(box.width, box.height + 8) / 2 - SCALE_WIDTH;
}

/** The scale has a gap at the bottom, so the knob sits a little low in its box. */
function pointAt(part: Dial, angle: number, distance: number): [x: number, y: number] {
  const [x, y] = centre(part.box);
  const drop = part.kind === 'trimmer' ? 1 - CAPTION_HEIGHT / 2 : 4;
  return [x + Math.sin(angle) * distance, y + drop - Math.cos(angle) * distance];
}

function drawRay(pen: Pen, part: Dial, angle: number, from: number, to: number, ink: string, width: number): void {
  pen.beginPath();
  pen.moveTo(...pointAt(part, angle, from));
  pen.lineTo(...pointAt(part, angle, to));
  pen.strokeStyle = ink;
  pen.lineWidth = width;
  pen.stroke();
}

export function drawKnobScale(pen: Pen, part: KnobPart, knob: Knob): void {
  const radius = radiusOf(part);
  glow(pen, centredBox(...pointAt(part, Math.PI, 6), radius * 3, radius * 3), BLACK, 1);
  for (const [index, mark] of part.marks.entries()) {
    const angle = angleOf(knob, mark);
    drawRay(pen, part, angle, radius + 3, radius + 8, INK.light, 1.4);
    const text = knob.positions?.[mark - knob.min] ?? String(mark);
    print(pen, text, ...pointAt(part, angle, radius + 17), { size: 10, ink: INK.light, align: 'center' });
    const next = part.marks.at(index + 1);
    if (next === undefined || knob.positions) continue;
    for (const share of [1 / 3, 2 / 3]) {
      drawRay(pen, part, angleOf(knob, mark + (next - mark) * share), radius + 3, radius + 6, INK.dim, 1);
    }
  }
}

export function drawKnob(pen: Pen, part: Dial, knob: Knob, value: number): void {
  const radius = radiusOf(part);
  const angle = angleOf(knob, value);
  const [x, y] = pointAt(part, 0, 0);
  const bounds = centredBox(x, y, radius * 2, radius * 2);
  fillCircle(pen, x, y, radius, downwards(pen, bounds, '#5b5e66', '#1c1d20', '#08080a'));
  for (let flute = 0; flute < FLUTES; flute++) {
    drawRay(pen, part, angle + ((flute + 0.5) * 2 * Math.PI) / FLUTES, radius * 0.76, radius, fade(BLACK, 0.6), 2);
  }
  const cap = MATERIALS[part.colour];
  fillCircle(pen, x, y, radius * 0.74, downwards(pen, bounds, mix(cap, WHITE, 0.6), cap, mix(cap, BLACK, 0.8)));
  fillCircle(pen, x, y, radius * 0.68, downwards(pen, bounds, mix(cap, BLACK, 0.25), mix(cap, WHITE, 0.12)));
  drawRay(pen, part, angle, radius * 0.2, radius - 1, WHITE, 2.6);
}

function drawRing(pen: Pen, part: TrimmerPart, from: number, to: number, ink: string): void {
  const [start, end] = [Math.min(from, to), Math.max(from, to)].map((angle) => angle - Math.PI / 2);
  pen.beginPath();
  pen.arc(...pointAt(part, 0, 0), radiusOf(part) + RING_WIDTH / 2 + 0.5, start, end);
  pen.strokeStyle = ink;
  pen.lineWidth = 2;
  pen.stroke();
}

export function drawTrimmer(pen: Pen, part: TrimmerPart, knob: Knob, value: number): void {
  const radius = radiusOf(part);
  const origin = angleOf(knob, hasCentreZero(knob) ? 0 : knob.min);
  drawRing(pen, part, -SWEEP / 2, SWEEP / 2, fade(WHITE, 0.18));
  drawRing(pen, part, origin, angleOf(knob, value), LIGHTS[part.colour]);
  drawRay(pen, part, origin, radius + 1, radius + RING_WIDTH, INK.light, 1.6);
  drawKnob(pen, part, knob, value);
  const figure = value === knob.initial ? '' : ` ${value > 0 && hasCentreZero(knob) ? '+' : ''}${value}`;
  const line = { ...part.box, y: part.box.y + part.box.height - CAPTION_HEIGHT, height: CAPTION_HEIGHT };
  printIn(pen, part.caption + figure.replace('-', '−'), line, { size: 11.3, ink: INK.light, align: 'center' });
}

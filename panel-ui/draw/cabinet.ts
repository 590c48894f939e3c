/** The furniture of a home organ: its wood, its music, and what the feet play. */
import type { HousingPart, KeyPart, KnobPart } from '../instruments/common/panel.ts';
import { box, centre, inset } from '../instruments/common/parts.ts';
import { drawShortcut } from './buttons.ts';
import { drawHollow } from './housing.ts';
import type { Faceplate } from './scene.ts';
import { downwards, fillBox, fillPolygon, type Pen, shifted, strokeBox } from './shapes.ts';
import { BLACK, fade, INK, LIGHTS, mix, WHITE } from './theme.ts';

const GRAIN_STEP = 20;
const TREADLE_RIBS = 7;

export function drawCabinet(pen: Pen, { box: area }: HousingPart): void {
  fillBox(pen, area, 12, downwards(pen, area, '#9a6238', '#4a2914', '#26140a'));
  const top = inset(area, 3);
  fillBox(pen, top, 9, downwards(pen, top, '#744424', '#5f3519', '#6b3d1f', '#4e2a14'));
  pen.save();
  pen.clip();
  // Sines of unrelated periods stand in for chance, so that every picture is the same.
  for (let y = top.y - 10; y < top.y + top.height + 10; y += 1.7) {
    const shade = Math.sin(y * 1.9) * Math.sin(y * 0.37) + 0.4 * Math.sin(y * 0.11);
    pen.beginPath();
    for (let x = top.x; x < top.x + top.width + GRAIN_STEP; x += GRAIN_STEP) {
      pen.lineTo(x, y + 5 * Math.sin(x / 170 + y / 45) + 1.5 * Math.sin(x / 47 + y / 19));
    }
    pen.lineWidth = 1.2;
    pen.strokeStyle = shade > 0 ? fade('#1c0c03', 0.26 * shade) : fade('#d99a5c', -0.11 * shade);
    pen.stroke();
  }
  pen.restore();
  strokeBox(pen, top, 9, downwards(pen, top, fade(WHITE, 0.28), fade(WHITE, 0.04)), 1);
}

export function drawPaper(pen: Pen, { box: area }: HousingPart): void {
  fillBox(pen, shifted(inset(area, -1), 2), 4, fade(BLACK, 0.4));
  fillBox(pen, area, 2, downwards(pen, area, '#f8f2df', '#f3ebd3', '#eadfc2'));
}

/** A key of the pedal board: a bar of maple, with a short black one for a sharp. */
export function drawPedal(pen: Pen, part: KeyPart, faceplate: Faceplate, down: boolean): void {
  const { x, y, width, height } = part.box;
  const margin = width * (part.black ? 0.1 : 0.2);
  const body = box(x + margin, y, width - 2 * margin, height);
  const top = { ...body, height: height - (down ? 2 : 6) };
  const wood = mix(part.black ? '#34353b' : '#d6a869', INK.accent, down ? 0.6 : 0);
  fillBox(pen, body, [0, 0, 7, 7], mix(wood, BLACK, 0.6));
  fillBox(pen, top, [0, 0, 6, 6], downwards(pen, top, mix(wood, BLACK, 0.6), wood, mix(wood, WHITE, 0.15)));
  drawShortcut(
    pen,
    faceplate,
    part.shortcut,
    centre(body)[0] + 8,
    top.y + top.height - 11,
    part.black ? INK.light : INK.dark,
  );
}

/** An expression pedal from above, whose toe sinks away as `share` goes from 0 to 1, and a gauge beside it. */
export function drawTreadle(pen: Pen, part: KnobPart, share: number): void {
  drawHollow(pen, { ...part.box, height: part.box.height - 1 }, 6, '#08080a');
  const { x, y, width, height } = inset(part.box, 6);
  const [right, heel, toe] = [x + width - 12, y + height, y + share * height * 0.14];
  /** The ends of a line across it, `along` the way from heel to toe. */
  const across = (along: number, margin: number): number[][] => {
    const taper = along * width * (0.02 + 0.1 * share) + margin;
    return [x + taper, right - taper].map((side) => [side, heel + (toe - heel) * along]);
  };
  const strip = (from: number, to: number, margin: number): number[][] => [
    ...across(from, margin),
    ...across(to, margin).toReversed(),
  ];
  fillPolygon(pen, strip(0, 1, 0), downwards(pen, part.box, mix('#e6e8ec', BLACK, 0.5 * share), '#c4c8cf'));
  fillPolygon(pen, strip(0.03, 0.97, 2.5), '#17181b');
  for (let rib = 0; rib < TREADLE_RIBS; rib++) {
    const along = 0.09 + (0.88 * rib) / TREADLE_RIBS;
    fillPolygon(pen, strip(along, along + 0.06, 6), mix('#55585f', BLACK, 0.6 * share * along));
  }
  fillBox(pen, box(right + 6, y, 5, height), 2, fade(WHITE, 0.1));
  fillBox(pen, box(right + 6, heel - share * height, 5, share * height), 2, LIGHTS[part.colour]);
}

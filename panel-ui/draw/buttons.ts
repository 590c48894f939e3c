import type { Rect, ViewState } from '../instruments/common/live-view.ts';
import type { ButtonPart, ChordPart, KeyPart, Shortcut } from '../instruments/common/panel.ts';
import { centre, centredBox, inset } from '../instruments/common/parts.ts';
import { drawHollow } from './housing.ts';
import { drawMarks } from './marks.ts';
import { type Faceplate, labelOf } from './scene.ts';
import { downwards, fillBox, fillPolygon, glow, type Pen, print, shifted, strokeBox } from './shapes.ts';
import { BLACK, DARK_MATERIALS, fade, INK, LIGHTS, MATERIALS, mix, WHITE } from './theme.ts';

/** How far a cap stands above its hole, and how far it goes down. */
const HEIGHT = 4;
const TRAVEL = 3;
const WELL = '#08080a';

const SHIFT_ARROW = [
  [0, -4],
  [4, 0.5],
  [1.8, 0.5],
  [1.8, 4],
  [-1.8, 4],
  [-1.8, 0.5],
  [-4, 0.5],
];

/** The computer key, ending at `right`: in the outline of a key, or after the arrow of Shift. */
export function drawShortcut(
  pen: Pen,
  faceplate: Faceplate,
  shortcut: Shortcut | undefined,
  right: number,
  y: number,
  ink: string,
): void {
  const label = labelOf(faceplate, shortcut);
  if (label === '') return;
  const width = print(pen, label, right, y, { size: 11, ink, align: 'right' });
  const keyWidth = Math.max(13, width + 7);
  if (!shortcut?.shift) {
    strokeBox(pen, centredBox(right - width / 2, y, keyWidth, 14), 2.5, fade(ink, 0.4), 1);
    return;
  }
  fillPolygon(
    pen,
    SHIFT_ARROW.map(([across, down]) => [right - width - 6 + across, y + down]),
    ink,
  );
}

function capOf(box: Rect, down: boolean): Rect {
  return shifted({ ...box, height: box.height - HEIGHT }, down ? TRAVEL : 0);
}

function drawCap(pen: Pen, box: Rect, down: boolean, radius: number, material: string): Rect {
  const cap = capOf(box, down);
  fillBox(pen, { ...cap, height: box.y + box.height - cap.y }, radius, mix(material, BLACK, 0.55));
  fillBox(pen, cap, radius, downwards(pen, cap, mix(material, WHITE, 0.1), material, mix(material, BLACK, 0.13)));
  const edge = downwards(pen, cap, fade(WHITE, 0.38), fade(WHITE, 0.05), fade(BLACK, 0.12));
  strokeBox(pen, inset(cap, 0.5), radius, edge, 1);
  return cap;
}

export function drawPad(pen: Pen, part: ButtonPart, faceplate: Faceplate, down: boolean, shine: number): void {
  const light = LIGHTS[part.colour];
  const rubber = mix(MATERIALS[part.colour], BLACK, down ? 0.2 : 0.08);
  fillBox(pen, inset(part.box, -1), 7, WELL);
  if (shine > 0) strokeBox(pen, inset(part.box, -1), 7, fade(light, shine * 0.6), 3);
  const cap = drawCap(pen, part.box, down, 6, mix(rubber, mix(light, WHITE, 0.3), shine));
  // The top is dished, so it is lit from the opposite side to the rim.
  const dish = inset(cap, 4);
  fillBox(pen, dish, 4, downwards(pen, dish, fade(BLACK, 0.1), fade(BLACK, 0), fade(WHITE, 0.1)));
  if (shine > 0) glow(pen, cap, WHITE, shine * 0.85);

  const [x, y] = centre(cap);
  const size = Math.min(14, cap.width / 6.2);
  print(pen, part.caption, x, y + (labelOf(faceplate, part.shortcut) ? 6 : 0), {
    size,
    ink: INK.dark,
    align: 'center',
    maxWidth: cap.width - 11,
  });
  drawShortcut(pen, faceplate, part.shortcut, cap.x + cap.width - 11, cap.y + 13, INK.dark);
}

export function drawChordPad(pen: Pen, part: ChordPart, faceplate: Faceplate, down: boolean): void {
  fillBox(pen, inset(part.box, -1), 7, WELL);
  const cap = drawCap(pen, part.box, down, 6, down ? LIGHTS[part.colour] : MATERIALS[part.colour]);
  const [x, y] = centre(cap);
  const drop = labelOf(faceplate, part.shortcut) ? 7 : 0;
  print(pen, part.caption, x, y + drop, { size: 19, ink: INK.dark, align: 'center', maxWidth: cap.width - 6 });
  drawShortcut(pen, faceplate, part.shortcut, cap.x + cap.width - 9, cap.y + 11, INK.dark);
}

export function drawButton(
  pen: Pen,
  part: ButtonPart,
  faceplate: Faceplate,
  down: boolean,
  viewState?: ViewState,
): void {
  const ink = DARK_MATERIALS.includes(part.colour) ? WHITE : INK.dark;
  drawHollow(pen, part.box, 4, WELL);
  const cap = drawCap(pen, inset(part.box, 1.5), down, 3, mix(MATERIALS[part.colour], BLACK, down ? 0.22 : 0));
  const [x, y] = centre(cap);
  if (part.emblem) {
    const line = cap.y + cap.height - 10;
    drawMarks(pen, cap, part.emblem(inset({ ...cap, height: cap.height - 16 }, 3), viewState));
    print(pen, part.caption, cap.x + 5, line, { size: Math.min(14, cap.width / 3.6), ink });
    drawShortcut(pen, faceplate, part.shortcut, cap.x + cap.width - 8, line, mix(ink, MATERIALS[part.colour], 0.2));
    return;
  }
  // One character, a digit or an arrow, names its own computer key.
  if (part.caption.length === 1) {
    print(pen, part.caption, x, y, { size: 22, ink, align: 'center' });
    return;
  }
  const isAbbreviation = /^[A-Z]{1,5}$/.test(part.caption);
  const isLarge = cap.width > 80 || isAbbreviation;
  const size = isLarge ? 16 : 12.5;
  const margin = part.shortcut?.shift ? 6 : 10;
  // On a low cap the caption makes room for the LED and the computer key.
  const drop = cap.height > 60 ? 2 : isLarge ? 6 : 8;
  print(pen, part.caption, x, y + drop, { size, ink, align: 'center', maxWidth: cap.width - 6 });
  drawShortcut(
    pen,
    faceplate,
    part.shortcut,
    cap.x + cap.width - margin,
    cap.y + margin + 3,
    mix(ink, MATERIALS[part.colour], 0.2),
  );
  if (down && part.latches) {
    strokeBox(pen, inset(cap, 1), 3, LIGHTS[part.colour], 2);
    print(pen, 'HELD', cap.x + 7, cap.y + 13, { size: 11, ink });
  }
}

export function drawKey(pen: Pen, part: KeyPart, faceplate: Faceplate, down: boolean): void {
  const body = { ...part.box, x: part.box.x + 0.75, width: part.box.width - 1.5 };
  const lip = down ? 2 : 6;
  const top = { ...body, height: body.height - lip };
  if (part.black) {
    fillBox(pen, part.box, [0, 0, 3, 3], '#060607');
    const ridge = { ...top, x: top.x + 2, width: top.width - 4 };
    fillBox(pen, ridge, [0, 0, 2, 2], downwards(pen, ridge, '#131417', down ? '#2d6a5c' : '#3d3f46'));
  } else {
    fillBox(pen, body, [0, 0, 4, 4], '#a5a090');
    const shades = down ? ['#aaa799', '#b5cfc2', '#97cdbb'] : ['#c4c0b2', '#ece8db', '#f5f2e8'];
    fillBox(pen, top, [0, 0, 3, 3], downwards(pen, top, ...shades));
    const shadow = { ...body, height: 7 };
    fillBox(pen, shadow, 0, downwards(pen, shadow, fade(BLACK, 0.55), fade(BLACK, 0)));
  }
  const ink = part.black ? INK.dim : mix(INK.dark, WHITE, 0.35);
  drawShortcut(
    pen,
    faceplate,
    part.shortcut,
    centre(body)[0] + (part.shortcut?.shift ? 8 : 3),
    top.y + top.height - 11,
    ink,
  );
}

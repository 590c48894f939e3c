import type { SelectorPart } from '../instruments/common/panel.ts';
import { box, centre, inset } from '../instruments/common/parts.ts';
import { drawHollow } from './housing.ts';
import { downwards, fillBox, fillPolygon, type Pen, printIn } from './shapes.ts';
import { BLACK, INK, LIGHTS, MATERIALS, mix, WHITE } from './theme.ts';

const WHEEL_WIDTH = 18;

/** A thumbwheel: the name of its position on a drum or a display, and the wheel beside it. */
export function drawSelector(pen: Pen, part: SelectorPart, position: string): void {
  drawHollow(pen, inset(part.box, 1), 4, '#08080a');
  const { x, y, width, height } = inset(part.box, 4);
  const drum = box(x, y, width - WHEEL_WIDTH - 2, height);
  if (part.backlight) {
    const light = mix(LIGHTS[part.backlight], BLACK, 0.55);
    fillBox(pen, drum, 2, downwards(pen, drum, mix(light, BLACK, 0.45), light, light));
    printIn(pen, position, inset(drum, 7), { size: 17, ink: WHITE });
  } else {
    const shade = mix(MATERIALS.cream, BLACK, 0.45);
    fillBox(pen, drum, 2, downwards(pen, drum, shade, INK.light, INK.light, shade));
    printIn(pen, position.toUpperCase(), inset(drum, 3), { size: 15, ink: INK.dark, align: 'center' });
  }

  const wheel = box(x + width - WHEEL_WIDTH, y, WHEEL_WIDTH, height);
  fillBox(pen, wheel, 2, downwards(pen, wheel, '#1c1d20', mix(MATERIALS.grey, WHITE, 0.1), '#1c1d20'));
  const [across, down] = centre(wheel);
  for (const way of [-1, 1]) {
    fillPolygon(
      pen,
      [
        [across - 4, down + 2 * way],
        [across + 4, down + 2 * way],
        [across, down + 7 * way],
      ],
      INK.light,
    );
  }
}

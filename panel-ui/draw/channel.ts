import type { ChannelPart, ChannelStatus } from '../instruments/common/panel.ts';
import { box, grid, inset } from '../instruments/common/parts.ts';
import { fillBox, type Pen, print, strokeBox } from './shapes.ts';
import { fade, INK, LIGHTS, mix, WHITE } from './theme.ts';

const BAR_SEGMENTS = 20;

/** The channel's number, its sound, and its counter as a bar and a figure. */
export function drawChannel(pen: Pen, part: ChannelPart, view: ChannelStatus | undefined): void {
  const { x, y, width, height } = part.box;
  const isTall = height > 50;
  const [left, right] = [x + 27, x + width - 7];
  const nameY = y + (isTall ? 14 : 12);
  const isBusy = view !== undefined && (view.remaining > 0 || view.rolling);
  const light = LIGHTS[view?.colour ?? 'grey'];

  fillBox(pen, part.box, 3, fade(WHITE, 0.035));
  if (view?.stolen) {
    fillBox(pen, part.box, 3, fade(LIGHTS.red, 0.4 * view.stolen.flash ** 2));
    strokeBox(pen, inset(part.box, 0.75), 3, fade(LIGHTS.red, view.stolen.flash), 1.5);
  }
  const numberInk = isBusy ? INK.light : fade(INK.dim, 0.7);
  print(pen, String(part.channel), x + 13, y + height / 2, { size: 19, ink: numberInk, align: 'center' });

  const bar = box(left, y + (isTall ? 26 : 23), right - left, 9);
  const lit = Math.ceil((view?.remaining ?? 0) * BAR_SEGMENTS);
  for (const [index, segment] of grid(bar, BAR_SEGMENTS, 1, 2).entries()) {
    fillBox(pen, segment, 0, index < lit ? light : fade(WHITE, 0.07));
  }

  const name = view?.sound ? `${view.sound}${view.rolling ? ' roll' : ''}` : 'free';
  print(pen, name, left, nameY, { size: 14, ink: isBusy ? light : fade(INK.dim, 0.7), maxWidth: right - left - 40 });
  if (!view?.sound) return;

  const warning = mix(LIGHTS.red, WHITE, 0.65);
  const status =
    view.stolen && !isTall
      ? { text: 'STOLEN', ink: warning }
      : { text: isBusy ? String(view.counter) : 'free', ink: isBusy ? INK.light : fade(INK.dim, 0.7) };
  print(pen, status.text, right, nameY, { size: 12, ink: status.ink, align: 'right' });
  if (!isTall || !(isBusy || view.stolen)) return;
  const footnote = view.stolen ? `STOLEN from ${view.stolen.from}` : `volume ${view.volume}`;
  print(pen, footnote, left, y + 46, { size: 11.5, ink: view.stolen ? warning : INK.dim });
}

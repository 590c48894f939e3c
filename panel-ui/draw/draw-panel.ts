/**
 * The panel as a pure function of a layout and a scene. It has two layers: the faceplate, which never changes, and the
 * live parts over it. Nothing here knows the DOM, so it runs in Node too.
 */

import type { Rect } from '../instruments/common/live-view.ts';
import type { PanelPart } from '../instruments/common/panel.ts';
import { inset } from '../instruments/common/parts.ts';
import { drawButton, drawChordPad, drawKey, drawPad } from './buttons.ts';
import { drawCabinet, drawPaper, drawPedal, drawTreadle } from './cabinet.ts';
import { drawChannel } from './channel.ts';
import { drawChoice } from './choice.ts';
import { drawCase, drawLegend, drawRack, drawShell, drawStripes, drawTray, drawWindow } from './housing.ts';
import { drawKnob, drawKnobScale, drawTrimmer } from './knob.ts';
import { backlightOf, drawLcd } from './lcd.ts';
import { drawDigits, drawLed, HALO } from './lights.ts';
import { drawMarks } from './marks.ts';
import { type Faceplate, knobOf, type Scene } from './scene.ts';
import { drawSelector } from './selector.ts';
import type { Pen } from './shapes.ts';

export interface LivePart {
  /** It draws nothing outside this box. */
  readonly reach: Rect;
  /** Equal looks make equal pictures. */
  readonly look: string;
  readonly draw: (pen: Pen) => void;
}

/** The rim of a hole, and the light around a glowing pad. */
const RIM = 3;

export function drawFaceplate(pen: Pen, faceplate: Faceplate): void {
  for (const part of faceplate.layout.parts) {
    if (part.kind === 'case') drawCase(pen, part);
    else if (part.kind === 'rack') drawRack(pen, part);
    else if (part.kind === 'shell') drawShell(pen, part);
    else if (part.kind === 'cabinet') drawCabinet(pen, part);
    else if (part.kind === 'paper') drawPaper(pen, part);
    else if (part.kind === 'release') drawButton(pen, { ...part, kind: 'button', name: '' }, faceplate, false);
    else if (part.kind === 'tray') drawTray(pen, part);
    else if (part.kind === 'window') drawWindow(pen, part);
    else if (part.kind === 'stripes') drawStripes(pen, part);
    else if (part.kind === 'legend') drawLegend(pen, part);
    else if (part.kind === 'knob' && !part.isTreadle) drawKnobScale(pen, part, knobOf(faceplate, part.name));
  }
}

function livePart(part: PanelPart, faceplate: Faceplate, scene: Scene): LivePart | undefined {
  const live = (margin: number, look: unknown, draw: LivePart['draw']): LivePart => ({
    reach: inset(part.box, -margin),
    look: JSON.stringify(look ?? null),
    draw,
  });
  const down = 'name' in part && scene.held.includes(part.name);
  switch (part.kind) {
    case 'pad': {
      const shine = scene.glows[part.name] ?? 0;
      return live(RIM, [down, shine], (pen) => drawPad(pen, part, faceplate, down, shine));
    }
    case 'chord':
      return live(RIM, down, (pen) => drawChordPad(pen, part, faceplate, down));
    case 'button':
      return live(RIM, [down, part.emblem?.(part.box, scene.viewState)], (pen) =>
        drawButton(pen, part, faceplate, down, scene.viewState),
      );
    case 'key':
      return live(0, down, (pen) => (part.keyboard === 'pedal' ? drawPedal : drawKey)(pen, part, faceplate, down));
    case 'knob':
    case 'trimmer':
    case 'choice':
    case 'selector': {
      const knob = knobOf(faceplate, part.name);
      const value = scene.knobs[part.name] ?? knob.initial;
      return live(0, value, (pen) => {
        if (part.kind === 'selector') drawSelector(pen, part, (part.names ?? knob.positions)?.[value - knob.min] ?? '');
        else if (part.kind === 'choice') drawChoice(pen, part, value - knob.min);
        else if (part.kind === 'trimmer') drawTrimmer(pen, part, knob, value);
        else if (part.isTreadle) drawTreadle(pen, part, (value - knob.min) / (knob.max - knob.min));
        else drawKnob(pen, part, knob, value);
      });
    }
    case 'lcd':
      return { ...live(0, scene.lcd, (pen) => drawLcd(pen, part, scene.lcd)), reach: backlightOf(part) };
    case 'view': {
      const marks = scene.viewState
        ? part.view.draw(scene.viewState, part.box, scene.scrolledRows?.[part.view.id])
        : [];
      return live(0, marks, (pen) => drawMarks(pen, part.box, marks));
    }
    case 'led': {
      const on = scene.leds.includes(part.name);
      return live(HALO, on, (pen) => drawLed(pen, part, on));
    }
    case 'digits':
      return live(HALO, scene.digits, (pen) => drawDigits(pen, part, scene.digits));
    case 'channel': {
      const view = scene.channels.at(part.channel - 1);
      return live(0, view, (pen) => drawChannel(pen, part, view));
    }
    default:
      return undefined;
  }
}

/** From back to front: the layout's order, but for black keys, which lie over the white keys on both sides. */
export function liveParts(faceplate: Faceplate, scene: Scene): LivePart[] {
  const layer = (part: PanelPart): number => Number(part.kind === 'key' && part.black);
  return faceplate.layout.parts
    .toSorted((a, b) => layer(a) - layer(b))
    .flatMap((part) => livePart(part, faceplate, scene) ?? []);
}

/** Draws the whole panel, in the layout's units. */
export function drawPanel(pen: Pen, faceplate: Faceplate, scene: Scene): void {
  drawFaceplate(pen, faceplate);
  for (const part of liveParts(faceplate, scene)) part.draw(pen);
}

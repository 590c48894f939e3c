import { Painter } from '../draw/painter.ts';
import type { Faceplate, Scene } from '../draw/scene.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { create } from '../page/dom.ts';
import { penOf } from '../page/panel-view.ts';

/** Small print drawn at a card's own size would be a smear, so it is drawn larger and the browser reduces it. */
const LEAST_WIDTH = 900;

/** An instrument's widest panel, with no controls over it. */
export class Picture {
  private readonly painter: Painter;

  constructor(canvas: HTMLCanvasElement, { panel, wiring }: PanelInstrument) {
    const [layout] = panel.layouts;
    const face: Faceplate = { layout, knobs: wiring.knobs, keyLabel: () => '' };
    const width = Math.max(LEAST_WIDTH, Math.round(canvas.clientWidth * devicePixelRatio));
    const height = Math.round((width * layout.height) / layout.width);
    this.painter = new Painter(penOf(canvas, width, height), penOf(create('canvas', {}), width, height), face);
  }

  show(scene: Scene): void {
    this.painter.paint(scene);
  }
}

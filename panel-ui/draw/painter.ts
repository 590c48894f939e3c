import type { Rect } from '../instruments/common/live-view.ts';
import { box, overlap } from '../instruments/common/parts.ts';
import { drawFaceplate, type LivePart, liveParts } from './draw-panel.ts';
import type { Faceplate, Scene } from './scene.ts';
import type { Pen } from './shapes.ts';

/** Keeps a canvas equal to `drawPanel`'s picture cheaply: the faceplate is drawn once, and a part only when it changes. */
export class Painter {
  /** Pixels to a unit of the layout. */
  private readonly scale: number;
  private shown: readonly LivePart[] | undefined;

  /** @param faceplatePen Draws on a blank canvas of the same size as `pen`'s, which will hold the faceplate. */
  constructor(
    private readonly pen: Pen,
    private readonly faceplatePen: Pen,
    private readonly faceplate: Faceplate,
  ) {
    this.scale = pen.canvas.width / faceplate.layout.width;
    faceplatePen.scale(this.scale, this.scale);
    drawFaceplate(faceplatePen, faceplate);
  }

  paint(scene: Scene): void {
    const parts = liveParts(this.faceplate, scene);
    const { width, height } = this.faceplate.layout;
    const stale = this.shown?.filter((part, index) => part.look !== parts[index].look).map((part) => part.reach);
    for (const area of stale ?? [box(0, 0, width, height)]) this.repaint(area, parts);
    this.shown = parts;
  }

  private repaint(area: Rect, parts: readonly LivePart[]): void {
    const { pen, scale } = this;
    // Whole pixels, or the edge of the clip would show as a seam.
    const [left, top] = [Math.floor(area.x * scale), Math.floor(area.y * scale)];
    const width = Math.ceil((area.x + area.width) * scale) - left;
    const height = Math.ceil((area.y + area.height) * scale) - top;
    pen.save();
    pen.beginPath();
    pen.rect(left, top, width, height);
    pen.clip();
    pen.clearRect(left, top, width, height);
    pen.drawImage(this.faceplatePen.canvas, left, top, width, height, left, top, width, height);
    pen.scale(scale, scale);
    const cleared = box(left / scale, top / scale, width / scale, height / scale);
    for (const part of parts) if (overlap(part.reach, cleared)) part.draw(pen);
    pen.restore();
  }
}

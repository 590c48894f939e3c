import { Painter } from '../draw/painter.ts';
import type { Faceplate, Scene } from '../draw/scene.ts';
import { layoutFor } from '../draw/scene.ts';
import type { Pen } from '../draw/shapes.ts';
import type { Panel } from '../instruments/common/panel.ts';
import { create } from './dom.ts';
import { type Controls, createTwins, type Twin } from './twins.ts';

export function penOf(canvas: HTMLCanvasElement, width: number, height: number): Pen {
  const pen = Object.assign(canvas, { width, height }).getContext('2d');
  if (pen === null) throw new Error('This browser cannot draw on a canvas');
  // Hinting would join the dot of a small i to its stem.
  pen.textRendering = 'geometricPrecision';
  return pen;
}

/** The canvas and its twins, in whichever layout fits the container. */
export class PanelView {
  private readonly canvas = create('canvas', { ariaHidden: 'true' });
  private readonly frame = create('div', { className: 'panel' });
  private face: Faceplate;
  private twins: Twin[] = [];
  private painter: Painter | undefined;
  private isResized = true;
  private pixelRatio = 0;

  constructor(
    private readonly container: HTMLElement,
    private readonly panel: Panel,
    face: Omit<Faceplate, 'layout'>,
    private readonly controls: Controls,
  ) {
    this.face = { ...face, layout: layoutFor(panel, container.clientWidth) };
    this.arrange();
    container.append(this.frame);
    const observer = new ResizeObserver(() => {
      this.isResized = true;
    });
    for (const element of [container, this.frame]) observer.observe(element);
    // A phone may take a background tab's canvases away, and give them back blank.
    this.canvas.addEventListener('contextrestored', () => {
      this.painter = undefined;
      this.isResized = true;
    });
  }

  /** @param suggested The control to point a newcomer at. */
  show(scene: Scene, suggested: string | undefined): void {
    if (this.isResized || this.pixelRatio !== devicePixelRatio) this.fit();
    this.painter?.paint(scene);
    for (const { element, update } of this.twins) {
      update(scene);
      element.classList.toggle('suggested', suggested !== undefined && element.dataset.control === suggested);
    }
  }

  private arrange(): void {
    const { width, height, minWidth } = this.face.layout;
    const focused = this.twins.find(({ element }) => element === document.activeElement)?.element.dataset.control;
    this.twins = createTwins(this.face, this.controls);
    this.frame.replaceChildren(this.canvas, ...this.twins.map(({ element }) => element));
    this.frame.classList.toggle('landscape', width > height);
    this.frame.style.setProperty('--aspect', String(width / height));
    this.frame.style.setProperty('--min-width', `${minWidth}px`);
    if (focused) this.twins.find(({ element }) => element.dataset.control === focused)?.element.focus();
    this.painter = undefined;
  }

  /** Gives the canvas one pixel for each of the screen's. */
  private fit(): void {
    this.isResized = false;
    this.pixelRatio = devicePixelRatio;
    const layout = layoutFor(this.panel, this.container.clientWidth);
    if (layout !== this.face.layout) {
      this.face = { ...this.face, layout };
      this.arrange();
    }
    const bounds = this.frame.getBoundingClientRect();
    const [width, height] = [bounds.width, bounds.height].map((length) => Math.round(length * this.pixelRatio));
    if (width === 0 || (this.painter && width === this.canvas.width)) return;
    this.painter = new Painter(
      penOf(this.canvas, width, height),
      penOf(create('canvas', {}), width, height),
      this.face,
    );
  }
}

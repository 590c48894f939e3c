/** What is to be drawn: a figure's boxes, with its terminals and its connectors to and from other figures. */
import { type Arrow, arrowsOf, type Box, type Figure, RETURN } from '../chart.ts';

export interface Shape {
  readonly kind: Box['kind'] | 'title' | 'return' | 'jump' | 'entry';
  readonly caption: string;
  readonly box?: Box;
  /** The figure that a connector or a call leads to. */
  readonly figure?: string;
}

export interface ShapeLink {
  readonly from: Shape;
  readonly to: Shape;
  /** None leads from the title or from an entry. */
  readonly arrow?: Arrow;
}

export interface Graph {
  /** The title comes first. */
  readonly shapes: readonly Shape[];
  readonly links: readonly ShapeLink[];
}

/** Each arrow that leaves the figure has a terminal of its own, which saves a long line to a shared one. */
export function graphOf(figure: Figure, figures: readonly Figure[]): Graph {
  const homeOf = (step: string): string => {
    const home = [figure, ...figures].find(({ boxes }) => boxes.some((box) => box.step === step));
    if (home === undefined) throw new RangeError(`Fig. ${figure.id} leads to step ${step}, which no figure has`);
    return home.id;
  };
  const terminalFor = (to: string): Shape =>
    to === RETURN
      ? { kind: 'return', caption: RETURN }
      : { kind: 'jump', caption: `to ${to}, Fig.\u00a0${homeOf(to)}`, figure: homeOf(to) };
  const shapeOf = (box: Box): Shape => ({
    kind: box.kind,
    caption: box.caption,
    box,
    figure: box.kind === 'call' ? homeOf(box.entry) : undefined,
  });

  const title: Shape = { kind: 'title', caption: `Fig.\u00a0${figure.id}: ${figure.title}` };
  const byStep = new Map(figure.boxes.map((box) => [box.step, shapeOf(box)]));
  const [first = terminalFor(RETURN)] = byStep.values();
  const others = figures.filter(({ id }) => id !== figure.id);
  const links: ShapeLink[] = [{ from: title, to: first }];
  for (const [step, shape] of byStep) {
    for (const entry of entriesTo(step, shape === first, others)) links.push({ from: entry, to: shape });
    for (const arrow of shape.box ? arrowsOf(shape.box) : []) {
      links.push({ from: shape, to: byStep.get(arrow.to) ?? terminalFor(arrow.to), arrow });
    }
  }
  return { shapes: [...new Set([title, ...byStep.values(), ...links.flatMap(({ from, to }) => [from, to])])], links };
}

/** A call of the first box needs no connector: that is what the title stands for. */
function entriesTo(step: string, isFirst: boolean, others: readonly Figure[]): Shape[] {
  const entryFrom = (words: string, enters: (box: Box) => boolean): Shape[] => {
    const ids = others.filter(({ boxes }) => boxes.some(enters)).map(({ id }) => id);
    const caption = `${words} ${ids.length > 1 ? 'Figs.' : 'Fig.'}\u00a0${ids.join(', ')}`;
    return ids.length > 0 ? [{ kind: 'entry', caption, figure: ids[0] }] : [];
  };
  return [
    ...entryFrom('from', (box) => arrowsOf(box).some(({ to }) => to === step)),
    ...entryFrom('called from', (box) => !isFirst && box.kind === 'call' && box.entry === step),
  ];
}

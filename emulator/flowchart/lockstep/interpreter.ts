/** Runs flowcharts a box at a time. It knows nothing of the firmware. */

import { type Arrow, arrowId, arrowsOf, type Box, type ChartIo, type Figure, RETURN, type Target } from '../chart.ts';

interface IndexedArrow {
  readonly to: Target;
  /** The arrow's place in `arrows` and `counts`. */
  readonly index: number;
}

export interface IndexedBox {
  readonly figure: string;
  readonly box: Box;
  readonly arrowsOut: readonly IndexedArrow[];
}

/** The call boxes that wait for their subroutines, by step, outermost first. */
export type WaitingCalls = string[];

export class ChartInterpreter {
  readonly arrows: readonly Arrow[];
  /** How often each arrow has been taken. */
  readonly counts: Float64Array;
  private readonly boxes = new Map<string, IndexedBox>();
  /** Each is asked for several times running. */
  private lastFound: IndexedBox | undefined;

  constructor(
    figures: readonly Figure[],
    private readonly r: object,
    private readonly io: ChartIo,
  ) {
    const arrows: Arrow[] = [];
    for (const { id, boxes } of figures) {
      for (const box of boxes) {
        const arrowsOut = arrowsOf(box).map((arrow) => ({ to: arrow.to, index: arrows.push(arrow) - 1 }));
        this.boxes.set(box.step, { figure: id, box, arrowsOut });
      }
    }
    this.arrows = arrows;
    this.counts = new Float64Array(arrows.length);
  }

  find(step: string): IndexedBox {
    if (step === this.lastFound?.box.step) return this.lastFound;
    const found = this.boxes.get(step);
    if (found === undefined) throw new RangeError(`the charts lead to a step ${step}, and have no such box`);
    this.lastFound = found;
    return found;
  }

  /** A decision's answer as things stand; `null` for any other box. */
  answer({ box }: IndexedBox): boolean | null {
    return box.kind === 'decision' ? box.test(this.r, this.io) : null;
  }

  /** Where an answer would lead, with no arrow taken. */
  destination(found: IndexedBox, answer: boolean, calls: Readonly<WaitingCalls>): Target {
    let target = found.arrowsOut[answer ? 0 : 1].to;
    for (let depth = calls.length - 1; target === RETURN && depth >= 0; depth--) {
      target = this.find(calls[depth]).arrowsOut[0].to;
    }
    return target;
  }

  /** Does what the box says and follows its arrow. Returns the next step, or `RETURN` once no call waits. */
  run(found: IndexedBox, answer: boolean | null, calls: WaitingCalls): Target {
    const { box } = found;
    if (box.kind === 'call') {
      box.before?.(this.r);
      calls.push(box.step);
      return box.entry;
    }
    if (box.kind === 'action') box.run(this.r, this.io);
    let target = this.take(found.arrowsOut[answer === false ? 1 : 0]);
    while (target === RETURN && calls.length > 0) target = this.take(this.find(calls.pop() as string).arrowsOut[0]);
    return target;
  }

  countsById(): Record<string, number> {
    return Object.fromEntries(this.arrows.map((arrow, index) => [arrowId(arrow), this.counts[index]]));
  }

  private take({ to, index }: IndexedArrow): Target {
    this.counts[index]++;
    return to;
  }
}

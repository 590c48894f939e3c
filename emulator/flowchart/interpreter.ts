/** Runs flowcharts a box at a time. It knows nothing of the firmware. */
import { type Arrow, arrowId, arrowsOf, type Box, type Figure, RETURN, type Target } from './chart.ts';
import type { ChartIo } from './chart-io.ts';

interface Exit {
  readonly to: Target;
  /** The arrow's place in `arrows` and `counts`. */
  readonly index: number;
}

export interface Node {
  readonly figure: string;
  readonly box: Box;
  readonly exits: readonly Exit[];
}

/** The call boxes that wait for their subroutines, by step, outermost first. */
export type CallStack = string[];

export class Interpreter {
  readonly arrows: readonly Arrow[];
  /** How often each arrow has been taken. */
  readonly counts: Float64Array;
  private readonly nodes = new Map<string, Node>();
  /** Each is asked for several times running. */
  private lastNode: Node | undefined;

  constructor(
    figures: readonly Figure[],
    private readonly r: object,
    private readonly io: ChartIo,
  ) {
    const arrows: Arrow[] = [];
    for (const { id, boxes } of figures) {
      for (const box of boxes) {
        const exits = arrowsOf(box).map((arrow) => ({ to: arrow.to, index: arrows.push(arrow) - 1 }));
        this.nodes.set(box.step, { figure: id, box, exits });
      }
    }
    this.arrows = arrows;
    this.counts = new Float64Array(arrows.length);
  }

  node(step: string): Node {
    if (step === this.lastNode?.box.step) return this.lastNode;
    const node = this.nodes.get(step);
    if (node === undefined) throw new RangeError(`the charts lead to a step ${step}, and have no such box`);
    this.lastNode = node;
    return node;
  }

  /** A decision's answer as things stand; `null` for any other box. */
  answer({ box }: Node): boolean | null {
    return box.kind === 'decision' ? box.test(this.r, this.io) : null;
  }

  /** Where an answer would lead, with no arrow taken. */
  destination(node: Node, answer: boolean, calls: Readonly<CallStack>): Target {
    let target = node.exits[answer ? 0 : 1].to;
    for (let depth = calls.length - 1; target === RETURN && depth >= 0; depth--) {
      target = this.node(calls[depth]).exits[0].to;
    }
    return target;
  }

  /** Does what the box says and follows its arrow. Returns the next step, or `RETURN` once no call waits. */
  run(node: Node, answer: boolean | null, calls: CallStack): Target {
    const { box } = node;
    if (box.kind === 'call') {
      box.before?.(this.r);
      calls.push(box.step);
      return box.entry;
    }
    if (box.kind === 'action') box.run(this.r, this.io);
    let target = this.take(node.exits[answer === false ? 1 : 0]);
    while (target === RETURN && calls.length > 0) target = this.take(this.node(calls.pop() as string).exits[0]);
    return target;
  }

  countsById(): Record<string, number> {
    return Object.fromEntries(this.arrows.map((arrow, index) => [arrowId(arrow), this.counts[index]]));
  }

  private take({ to, index }: Exit): Target {
    this.counts[index]++;
    return to;
  }
}

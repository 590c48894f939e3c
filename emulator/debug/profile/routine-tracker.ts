import type { Machine } from '../../board/machine.ts';
import type { StepLabel } from '../../board/wiring.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import { INTERRUPT_SOURCES, type InterruptSource } from '../../chips/interrupt-controller.ts';
import { ADDRESS_SPACE } from '../../z80/bus.ts';
import { disassembleAt } from '../../z80/disassembler.ts';
import { isCallOpcode, type StackFrame } from '../history/call-stack.ts';
import { eachInstruction } from '../history/replay.ts';

/** One open call, or interrupt, or the outermost routine. */
export interface Activation {
  /** The routine's address; `null` until an interrupt has found its handler. */
  entry: number | null;
  /** Where its return address lies. */
  readonly sp: number;
  readonly interrupt: string | null;
  /** The last box that it came to, or else its caller's. */
  box: StepLabel | null;
}

export interface RoutineListener {
  /** The stack is about to change, or may be. */
  beforeChange?(): void;
  entered?(routine: Activation): void;
  reachedBox?(box: StepLabel): void;
  afterChange?(): void;
}

/** Longer than any interrupt lasts, so that a tracker which has run this long knows the box of each open call. */
export const LEAD_IN = 20 * T_STATES_PER_MS;

const JUMP_TO_HL = 0xe9;

/** Follows which routine and which flowchart box each instruction works for. */
export class RoutineTracker {
  /** Outermost first. */
  readonly stack: Activation[];
  private readonly boxes: ReadonlyMap<number, StepLabel>;
  private readonly isBox = new Uint8Array(ADDRESS_SPACE);
  /** SP before the last instruction, if that may have been a call. */
  private spBeforeCall = -1;

  /** @param frames The calls that are open now. Their boxes are unknown until they come to the next. */
  constructor(
    private readonly machine: Machine,
    frames: readonly StackFrame[],
    private readonly listener: RoutineListener,
  ) {
    this.boxes = new Map(machine.roms.steps.map((step) => [step.address, step]));
    for (const address of this.boxes.keys()) this.isBox[address] = 1;
    const outermost = { entry: this.targetOf(0) ?? 0, sp: ADDRESS_SPACE, interrupt: null, box: null };
    this.stack = [outermost, ...frames.map((frame) => this.resume(frame))];
  }

  get top(): Activation {
    return this.stack[this.stack.length - 1];
  }

  start(): void {
    eachInstruction(this.machine, (interrupt) => this.notice(interrupt));
  }

  private notice(interrupt: string | null): void {
    const { cpu, memory } = this.machine.board;
    const { pc, sp } = cpu;
    const hasCalled = sp + 2 === this.spBeforeCall;
    const { top } = this;
    if (hasCalled || interrupt !== null || sp > top.sp || top.entry === null || this.isBox[pc] === 1) {
      this.listener.beforeChange?.();
      this.update(hasCalled, interrupt);
      this.listener.afterChange?.();
    }
    this.spBeforeCall = interrupt === null && isCallOpcode(memory[pc]) ? sp || ADDRESS_SPACE : -1;
  }

  private update(hasCalled: boolean, interrupt: string | null): void {
    const { cpu, memory } = this.machine.board;
    const { pc, sp } = cpu;
    while (sp > this.top.sp) this.stack.pop();
    if (hasCalled) this.stack.push({ entry: null, sp, interrupt: null, box: this.top.box });
    // A call to JP (HL) is the Z80's way to call through a pointer, so the routine is the one that it leads to.
    if (this.top.entry === null && memory[pc] !== JUMP_TO_HL) {
      this.top.entry = pc;
      this.listener.entered?.(this.top);
    }
    if (interrupt !== null) {
      this.stack.push({ entry: null, sp: (sp - 2) & 0xffff, interrupt, box: null });
    } else if (this.isBox[pc] === 1) {
      this.top.box = this.boxes.get(pc) as StepLabel;
      this.listener.reachedBox?.(this.top.box);
    }
  }

  private resume({ from, sp, interrupt }: StackFrame): Activation {
    return {
      entry: interrupt === null ? (this.targetOf(from) ?? from) : this.handlerOf(interrupt),
      sp,
      interrupt,
      box: null,
    };
  }

  private handlerOf(source: string): number {
    const { cpu, memory } = this.machine.board;
    const vector = (cpu.i << 8) | (2 * INTERRUPT_SOURCES.indexOf(source as InterruptSource));
    return memory[vector] | (memory[vector + 1] << 8);
  }

  private targetOf(address: number): number | undefined {
    return disassembleAt((at) => this.machine.board.memory[at], address).target;
  }
}

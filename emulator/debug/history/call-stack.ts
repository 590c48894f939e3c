import { MEMORY_MAP } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
import { Flag } from '../../z80/registers.ts';
import type { Rewindable } from './history.ts';

export interface StackFrame {
  /** The CALL or RST, or the instruction that an interrupt came before. */
  readonly from: number;
  readonly returnAddress: number;
  /** Where the return address lies on the stack. */
  readonly sp: number;
  /** The source, if an interrupt made this frame. */
  readonly interrupt: string | null;
}

const CALL = 0xcd;
const isConditionalCall = (opcode: number): boolean => (opcode & 0xc7) === 0xc4;
const isRestart = (opcode: number): boolean => (opcode & 0xc7) === 0xc7;

export function isCallOpcode(opcode: number): boolean {
  return opcode === CALL || isConditionalCall(opcode) || isRestart(opcode);
}

/**
 * The calls from ROM and the interrupts that have not returned. Returns are not watched: a frame is over once its
 * return address has left the stack, however that came about.
 */
export class CallStack implements Rewindable<readonly StackFrame[]> {
  private noted: StackFrame[] = [];
  private detach: (() => void) | undefined;

  constructor(private readonly machine: Machine) {
    this.watchCalls();
    machine.listen((event) => {
      if (event.type === 'irq') this.note(0, event.source);
    });
  }

  /** Outermost first. */
  get frames(): StackFrame[] {
    return this.noted.filter((frame) => this.isOnStack(frame));
  }

  /** Finds the calls in ROM. Call it again if ROM has been patched. */
  watchCalls(): void {
    const { memory, probes } = this.machine.board;
    const addresses = [...memory.subarray(0, MEMORY_MAP.ROM.size).keys()].filter((address) =>
      isCallOpcode(memory[address]),
    );
    this.detach?.();
    this.detach = probes.attach({ addresses, reach: (address): void => this.noticeCall(memory[address]) });
  }

  save(): readonly StackFrame[] {
    return [...this.noted];
  }

  restore(frames: readonly StackFrame[]): void {
    this.noted = [...frames];
  }

  private noticeCall(opcode: number): void {
    if (isRestart(opcode)) this.note(1, null);
    else if (opcode === CALL || (isConditionalCall(opcode) && this.holds((opcode >> 3) & 7))) this.note(3, null);
  }

  /** NZ, Z, NC, C, PO, PE, P or M. */
  private holds(condition: number): boolean {
    const flag = [Flag.Zero, Flag.Carry, Flag.ParityOverflow, Flag.Sign][condition >> 1];
    return this.machine.board.cpu.has(flag) === ((condition & 1) === 1);
  }

  private note(size: number, interrupt: string | null): void {
    const { noted } = this;
    const { pc, sp } = this.machine.board.cpu;
    while (noted.length > 0 && !this.isOnStack(noted[noted.length - 1])) noted.pop();
    noted.push({ from: pc, returnAddress: (pc + size) & 0xffff, sp: (sp - 2) & 0xffff, interrupt });
  }

  private isOnStack({ sp, returnAddress }: StackFrame): boolean {
    const { cpu, memory } = this.machine.board;
    return sp >= cpu.sp && (memory[sp] | (memory[(sp + 1) & 0xffff] << 8)) === returnAddress;
  }
}

import { MEMORY_MAP } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
import { NEVER } from '../../chips/clock.ts';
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
  /** Only once the routine has taken its return address: the start of the instruction that leaves it, or `NEVER`. */
  readonly leavesAt?: number;
}

const CALL = 0xcd;
const RET = 0xc9;
const EX_SP_HL = 0xe3;
const JP_HL = 0xe9;
const LD_SP = 0x31;
const isIndexPrefix = (opcode: number): boolean => opcode === 0xdd || opcode === 0xfd;
const isConditionalCall = (opcode: number): boolean => (opcode & 0xc7) === 0xc4;
const isConditionalReturn = (opcode: number): boolean => (opcode & 0xc7) === 0xc0;
const isInterruptReturn = (opcode: number, next: number): boolean => opcode === 0xed && (next & 0xc7) === 0x45;
const isRestart = (opcode: number): boolean => (opcode & 0xc7) === 0xc7;
const isPop = (opcode: number): boolean => (opcode & 0xcf) === 0xc1;

export function isCallOpcode(opcode: number): boolean {
  return opcode === CALL || isConditionalCall(opcode) || isRestart(opcode);
}

/** What an instruction may do to the frames. */
function effectAt(memory: Uint8Array, address: number): 'call' | 'take' | 'return' | 'leave' | undefined {
  const [opcode, next] = [memory[address], memory[address + 1]];
  if (isCallOpcode(opcode)) return 'call';
  if (opcode === RET || isConditionalReturn(opcode) || isInterruptReturn(opcode, next)) return 'return';
  const unprefixed = isIndexPrefix(opcode) ? next : opcode;
  if (isPop(unprefixed) || unprefixed === EX_SP_HL) return 'take';
  return unprefixed === JP_HL || opcode === LD_SP ? 'leave' : undefined;
}

/**
 * The calls from ROM and the interrupts that have not returned. A frame is over once its return address has left the
 * stack, however that came about, with one exception. A routine that reads data after its call takes the address with
 * POP or EX (SP),HL, and its frame then lasts until it returns, jumps through a register or sets a new stack.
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
    return this.noted.filter((frame) => this.isOpen(frame));
  }

  /** Finds the calls and returns in ROM. Call it again if ROM has been patched. */
  watchCalls(): void {
    const { memory, probes } = this.machine.board;
    const addresses = [...memory.subarray(0, MEMORY_MAP.ROM.size).keys()].filter((address) =>
      effectAt(memory, address),
    );
    this.detach?.();
    this.detach = probes.attach({ addresses, reach: (address): void => this.notice(address) });
  }

  save(): readonly StackFrame[] {
    return [...this.noted];
  }

  restore(frames: readonly StackFrame[]): void {
    this.noted = [...frames];
  }

  private notice(address: number): void {
    const { cpu, memory } = this.machine.board;
    const opcode = memory[address];
    const effect = effectAt(memory, address);
    if ((isConditionalCall(opcode) || isConditionalReturn(opcode)) && !this.holds((opcode >> 3) & 7)) return;
    if (effect === 'call') this.note(isRestart(opcode) ? 1 : 3, null);
    else if (effect === 'take') this.noteTaking();
    else if (effect !== undefined) this.noteLeaving(effect === 'return' ? cpu.sp : cpu.sp - 2);
  }

  /** NZ, Z, NC, C, PO, PE, P or M. */
  private holds(condition: number): boolean {
    const flag = [Flag.Zero, Flag.Carry, Flag.ParityOverflow, Flag.Sign][condition >> 1];
    return this.machine.board.cpu.has(flag) === ((condition & 1) === 1);
  }

  private note(size: number, interrupt: string | null): void {
    const { noted } = this;
    const { pc, sp } = this.machine.board.cpu;
    const frame = { from: pc, returnAddress: (pc + size) & 0xffff, sp: (sp - 2) & 0xffff, interrupt };
    this.dropClosed();
    // The same call at the same depth shows that the last one threw its return address away.
    for (let at = noted.length - 1; at >= 0 && noted[at].leavesAt === NEVER; at--) {
      const earlier = noted[at];
      if (earlier.sp === frame.sp && (earlier.interrupt ?? earlier.from) === (interrupt ?? pc)) noted.length = at;
    }
    noted.push(frame);
  }

  private noteTaking(): void {
    const { noted } = this;
    this.dropClosed();
    const innermost = noted.at(-1);
    if (innermost?.sp === this.machine.board.cpu.sp) noted[noted.length - 1] = { ...innermost, leavesAt: NEVER };
  }

  /** @param sp Where the return address lies, or lay. Deeper frames end too. */
  private noteLeaving(sp: number): void {
    const { noted } = this;
    const { now } = this.machine.board.cpu;
    this.dropClosed();
    for (let at = noted.length - 1; at >= 0 && noted[at].sp <= sp; at--) {
      if (noted[at].leavesAt === NEVER) noted[at] = { ...noted[at], leavesAt: now };
      // A caller that has taken its own return address may have had the same place on the stack.
      if (noted[at].sp === sp) break;
    }
  }

  private dropClosed(): void {
    const { noted } = this;
    while (noted.length > 0 && !this.isOpen(noted[noted.length - 1])) noted.pop();
  }

  private isOpen({ sp, returnAddress, leavesAt }: StackFrame): boolean {
    const { cpu, memory } = this.machine.board;
    if (leavesAt !== undefined) return cpu.now <= leavesAt;
    return sp >= cpu.sp && (memory[sp] | (memory[(sp + 1) & 0xffff] << 8)) === returnAddress;
  }
}

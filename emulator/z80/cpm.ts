/** Just enough of CP/M to run a CPU exerciser: 64 KiB of RAM, and the console calls that print. */
import { ADDRESS_SPACE, EMPTY_BUS } from './bus.ts';
import { Z80 } from './z80.ts';

const PROGRAM_START = 0x0100;
const BDOS_CALL = 0x0005;
/** Programs read this address from the jump at 0005h to learn where their memory ends. */
const BDOS_ENTRY = 0xfe00;

export const MAX_CPM_PROGRAM_BYTES = BDOS_ENTRY - PROGRAM_START;

enum BdosFunction {
  Exit = 0,
  PrintCharacter = 2,
  PrintString = 9,
}

const JP = 0xc3;
const RET = 0xc9;
const OUT = 0xd3;
const STRING_END = '$'.charCodeAt(0);

export type CpmOutcome =
  'stopped' | 'exited' | 'halted' | { readonly unknownCall: number; readonly returnAddress: number };

/** A halted program is noticed at the end of one of these. */
const SLICE_T_STATES = 1 << 24;

export class CpmMachine {
  readonly cpu: Z80;
  private outcome: CpmOutcome | null = null;
  private readonly memory = new Uint8Array(ADDRESS_SPACE);

  constructor(
    program: Uint8Array,
    private readonly print: (bytes: Uint8Array) => void,
  ) {
    // Both ways into the system execute an OUT, so the run loop needs no look at PC.
    this.memory.set([OUT, 0], 0);
    this.memory.set([JP, BDOS_ENTRY & 0xff, BDOS_ENTRY >> 8], BDOS_CALL);
    this.memory.set([OUT, 0, RET], BDOS_ENTRY);
    this.memory.set(program, PROGRAM_START);
    this.cpu = new Z80(this.memory, { ...EMPTY_BUS, output: (): void => this.enterSystem() });
    this.cpu.pc = PROGRAM_START;
    // The stack starts on a word of zeros, so that a last RET exits.
    this.cpu.sp = 0xfffe;
  }

  runUntil(t: number): CpmOutcome {
    while (this.outcome === null && !this.cpu.halted && this.cpu.now < t) {
      this.cpu.runUntil(Math.min(t, this.cpu.now + SLICE_T_STATES));
    }
    return this.outcome ?? (this.cpu.halted ? 'halted' : 'stopped');
  }

  private enterSystem(): void {
    const outAddress = this.cpu.pc - 2;
    if (outAddress === 0) this.finish('exited');
    else if (outAddress === BDOS_ENTRY) this.callBdos(this.cpu.c);
  }

  private callBdos(call: number): void {
    if (call === BdosFunction.PrintCharacter) {
      this.print(Uint8Array.of(this.cpu.e));
    } else if (call === BdosFunction.PrintString) {
      const start = this.cpu.de;
      const end = this.memory.indexOf(STRING_END, start);
      this.print(this.memory.slice(start, end < 0 ? undefined : end));
    } else {
      const returnAddress = this.memory[this.cpu.sp] | (this.memory[(this.cpu.sp + 1) & 0xffff] << 8);
      this.finish(call === BdosFunction.Exit ? 'exited' : { unknownCall: call, returnAddress });
    }
  }

  private finish(outcome: CpmOutcome): void {
    this.outcome = outcome;
    this.cpu.stopBy(0);
  }
}

/** Makes ROMs with one fault each, to show that the comparer can fail. */
import type { RomSet, StepLabel } from '../board/wiring.ts';
import type { LineSpan } from '../z80/assembler/assemble.ts';
import { disassembleAt } from '../z80/disassembler.ts';

export interface Mutant {
  /** Such as `main.asm:31 jr z,… turned`. */
  readonly name: string;
  readonly program: Uint8Array;
}

interface Instruction extends LineSpan {
  readonly text: string;
  readonly isBranch: boolean;
}

/** In JR, JP, CALL and RET alike, this bit chooses between a condition and its opposite. */
const CONDITION_BIT = 0x08;
const NOP = 0x00;
const STORE = /^(ld \(|(inc|dec) \(|out )/;
const BYTE_CONSTANT = /^(ld ([a-l]|\(.*\)),|(add|adc|sbc) a,|(sub|and|or|xor|cp) )\d\w*$/;

export class RomMutants {
  private readonly code: readonly Instruction[];

  constructor(
    private readonly roms: RomSet,
    lines: readonly LineSpan[],
  ) {
    this.code = lines.filter(({ isCode }) => isCode).flatMap((span) => this.instructionsOf(span));
  }

  /** The decision's branch is the first after its label. */
  turnedDecision({ address }: StepLabel): Mutant {
    const branch = this.code.find((instruction) => instruction.address >= address && instruction.isBranch);
    return this.turned(branch as Instruction);
  }

  /** Every conditional branch, in boxes and in the routines that they call. */
  turnedBranches(): Mutant[] {
    return this.code.filter(({ isBranch }) => isBranch).map((branch) => this.turned(branch));
  }

  /** Each write to memory or to a port, left out. */
  droppedStores(): Mutant[] {
    return this.code
      .filter(({ text }) => STORE.test(text))
      .map((store) => this.mutant(store, 'dropped', (bytes) => bytes.fill(NOP)));
  }

  /** Each 8-bit constant, with its lowest bit changed. */
  changedConstants(): Mutant[] {
    return this.code
      .filter(({ text }) => BYTE_CONSTANT.test(text))
      .map((load) => this.mutant(load, 'off by one', (bytes) => bytes.with(-1, bytes[bytes.length - 1] ^ 1)));
  }

  private turned(branch: Instruction): Mutant {
    return this.mutant(branch, 'turned', (bytes) => bytes.with(0, bytes[0] ^ CONDITION_BIT));
  }

  private mutant(at: Instruction, how: string, change: (bytes: Uint8Array) => Uint8Array): Mutant {
    const program = Uint8Array.from(this.roms.program);
    program.set(change(program.slice(at.address, at.address + at.size)), at.address);
    return { name: `${at.file}:${at.line} ${at.text}, ${how}`, program };
  }

  /** A macro's line has several. */
  private instructionsOf(span: LineSpan): Instruction[] {
    const found: Instruction[] = [];
    for (let address = span.address; address < span.address + span.size; ) {
      const { text, size, isConditional, flow } = disassembleAt((at) => this.roms.program[at], address);
      // DJNZ and the block instructions have no opposite.
      const isBranch = isConditional && flow !== 'repeat' && !text.startsWith('djnz');
      found.push({ ...span, address, size, text, isBranch });
      address += size;
    }
    return found;
  }
}

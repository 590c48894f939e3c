// Enums rather than constants: the bundler writes their values in place, which the hot path needs.

export enum Flag {
  Carry = 0x01,
  Subtract = 0x02,
  /** Parity after logic, overflow after arithmetic. */
  ParityOverflow = 0x04,
  Bit3 = 0x08,
  HalfCarry = 0x10,
  Bit5 = 0x20,
  Zero = 0x40,
  Sign = 0x80,
  /** The undocumented pair, which mostly copies bits 3 and 5 of a result. */
  Bits35 = Bit3 | Bit5,
  SignZeroParity = Sign | Zero | ParityOverflow,
}

/** What an instruction leaves behind that matters to the very next one, or to an interrupt that comes between. */
export enum Trail {
  /** The flags it wrote, or 0 if it wrote none. SCF and CCF read them. */
  Q = 0xff,
  Ei = 0x100,
  /** LD A,I or LD A,R: an interrupt now clears the copy of IFF2 that they put in P/V. */
  ReadIff2 = 0x200,
  /** RETN or RETI changed IFF1, too late for this instruction's look at INT. */
  RestoredIff1 = 0x400,
  /** A prefix followed by another. Nothing interrupts a run of prefixes. */
  Prefix = 0x800,
  HoldsInt = Ei | RestoredIff1 | Prefix,
}

/**
 * The registers that instructions name. A pair takes the low 16 bits of what it is given; a field must be given a
 * value that fits. After RESET AF and SP are FFFFh, and the manual promises nothing of the others.
 */
export class Registers {
  a = 0xff;
  f = 0xff;
  b = 0xff;
  c = 0xff;
  d = 0xff;
  e = 0xff;
  h = 0xff;
  l = 0xff;
  ix = 0xffff;
  iy = 0xffff;
  sp = 0xffff;
  /** The alternates, AF′ to HL′. */
  af_ = 0xffff;
  bc_ = 0xffff;
  de_ = 0xffff;
  hl_ = 0xffff;
  /** The prefix of the running instruction was FD, not DD. */
  selectsIy = false;

  get af(): number {
    return (this.a << 8) | this.f;
  }

  set af(value: number) {
    this.a = (value >> 8) & 0xff;
    this.f = value & 0xff;
  }

  get bc(): number {
    return (this.b << 8) | this.c;
  }

  set bc(value: number) {
    this.b = (value >> 8) & 0xff;
    this.c = value & 0xff;
  }

  get de(): number {
    return (this.d << 8) | this.e;
  }

  set de(value: number) {
    this.d = (value >> 8) & 0xff;
    this.e = value & 0xff;
  }

  get hl(): number {
    return (this.h << 8) | this.l;
  }

  set hl(value: number) {
    this.h = (value >> 8) & 0xff;
    this.l = value & 0xff;
  }

  /** IX or IY, whichever the prefix selects. */
  get xy(): number {
    return this.selectsIy ? this.iy : this.ix;
  }

  set xy(value: number) {
    if (this.selectsIy) this.iy = value & 0xffff;
    else this.ix = value & 0xffff;
  }

  get xyh(): number {
    return this.xy >> 8;
  }

  set xyh(value: number) {
    this.xy = (value << 8) | this.xyl;
  }

  get xyl(): number {
    return this.xy & 0xff;
  }

  set xyl(value: number) {
    this.xy = (this.xyh << 8) | value;
  }

  /** 0 or 1. */
  get carry(): number {
    return this.f & Flag.Carry;
  }

  has(flag: Flag): boolean {
    return (this.f & flag) !== 0;
  }
}

import { controlOf, type Input } from '../../emulator/runtime/input.ts';
import type { ButtonPart, ChordPart, KeyPart, Panel, PanelPart } from '../instruments/common/panel.ts';

/** A switch or a key of the machine. */
type Contact = ButtonPart | KeyPart;
export type Pressable = Contact | ChordPart;

function isContact(part: PanelPart): part is Contact {
  return part.kind === 'pad' || part.kind === 'button' || part.kind === 'key';
}

function isSwitch(part: Pressable): part is ButtonPart {
  return part.kind === 'pad' || part.kind === 'button';
}

/** From every layout, so that a key which a narrow panel has no room for can still be played. */
export function pressablesOf({ layouts }: Panel): Pressable[] {
  return layouts.flatMap(({ parts }) => parts).filter((part) => isContact(part) || part.kind === 'chord');
}

function pressOf(part: Contact, down: boolean): Input {
  return part.kind === 'key'
    ? { kind: 'key', key: part.key, down, ...(part.keyboard && { keyboard: part.keyboard }) }
    : { kind: 'switch', control: part.name, closed: down };
}

/** Gives the function that names the parts of a panel which the machine's closed contacts belong to. */
export function partFinder(panel: Panel): (held: readonly Input[]) => string[] {
  const contacts = pressablesOf(panel).filter(isContact);
  const names = new Map(contacts.map((part) => [controlOf(pressOf(part, true)), part.name]));
  return (held) => held.flatMap((input) => names.get(controlOf(input)) ?? []);
}

interface Grip {
  readonly part: Pressable;
  /** Whether letting go will leave it down. */
  willLatch: boolean;
  /** A chord's keys, or controls whose latches it has used up. They stay down for as long as it does. */
  carried: Pressable[];
}

/**
 * What the player is holding. A holder is a finger, the mouse or a computer key, and a control is down for as long as
 * any holder has it, or it is latched.
 */
export class PointerInput {
  private readonly grips = new Map<string, Grip>();
  private readonly latched = new Map<string, Pressable>();
  private down = new Map<string, Pressable>();

  constructor(
    private readonly send: (input: Input) => void,
    private readonly knobs: Readonly<Record<string, number>> = {},
  ) {}

  get held(): string[] {
    return [...this.down.keys()];
  }

  /** Holds a control until `release`, and takes it off its latch. */
  hold(holder: string, part: Pressable): void {
    this.grip(holder, { part, willLatch: false, carried: [] });
  }

  /** As `hold`; but a latching key stays down afterwards, as does a switch unless another was played meanwhile. */
  touch(holder: string, part: Pressable): void {
    const latches = this.isLatchingKey(part) || (isSwitch(part) && part.latches === true);
    const chord = [...this.grips].filter(([other, grip]) => other !== holder && this.isLatchingKey(grip.part));
    // Keys that are held together are a new chord. Added to the one that is latched, they would make a cluster.
    if (this.isLatchingKey(part) && chord.length > 0) {
      this.unlatchKeys();
      for (const [, grip] of chord) grip.willLatch = true;
    }
    this.grip(holder, { part, willLatch: latches && !this.latched.has(part.name), carried: [] });
  }

  release(holder: string): void {
    const grip = this.grips.get(holder);
    if (grip?.willLatch) this.latched.set(grip.part.name, grip.part);
    this.cancel(holder);
  }

  /** Lets go without latching. */
  cancel(holder: string): void {
    this.grips.delete(holder);
    this.settle();
  }

  /** A latched chord plays on while the user fetches a file from another window. */
  releaseAllButLatchedKeys(): void {
    this.grips.clear();
    for (const { kind, name } of this.latched.values()) if (kind !== 'key') this.latched.delete(name);
    this.settle();
  }

  releaseAll(): void {
    this.grips.clear();
    this.latched.clear();
    this.settle();
  }

  private grip(holder: string, grip: Grip): void {
    // A holder that presses twice has had its release go astray.
    this.cancel(holder);
    const isFreed = (part: Pressable): boolean => isContact(part) && !!part.freedBy?.includes(grip.part.name);
    for (const other of this.grips.values()) {
      // A key that is still held when it would be freed has done its work, and must not latch afterwards.
      other.willLatch &&= other.part.kind === 'key' && !isFreed(other.part);
      other.carried = other.carried.filter((part) => !isFreed(part));
    }
    if (grip.part.kind === 'chord') this.liftChords();
    grip.carried = grip.part.kind === 'chord' ? [...grip.part.keys] : [...this.latched.values()].filter(isFreed);
    for (const { name } of [grip.part, ...grip.carried]) this.latched.delete(name);
    this.grips.set(holder, grip);
    this.settle();
  }

  /** Two chords at once would be no chord at all. */
  private liftChords(): void {
    for (const [holder, { part }] of this.grips) if (part.kind === 'chord') this.grips.delete(holder);
    this.unlatchKeys();
  }

  private unlatchKeys(): void {
    for (const { kind, name } of this.latched.values()) if (kind === 'key') this.latched.delete(name);
  }

  private isLatchingKey(part: Pressable): boolean {
    return part.kind === 'key' && part.latchesWith?.(this.knobs) === true;
  }

  private settle(): void {
    const before = this.down;
    this.down = new Map(this.latched);
    for (const { part, carried } of this.grips.values()) {
      for (const held of [part, ...carried]) this.down.set(held.name, held);
    }
    for (const [name, part] of before) if (isContact(part) && !this.down.has(name)) this.send(pressOf(part, false));
    for (const [name, part] of this.down) if (isContact(part) && !before.has(name)) this.send(pressOf(part, true));
  }
}

import type { MachineClient } from '../client/machine-client.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { showNotice, showProblem } from '../ui/page.tsx';
import type { Inheritance } from '../worker/protocol.ts';
import { describeStorageFailure, MemorySlots, type Slot } from './memory-slots.ts';

const OTHER_TAB = 'Another tab is saving its own memory. Neither overwrites the other, and Files lists both.';

/** Saves this tab's memory in the browser's storage as it changes. */
export class Autosave {
  readonly slots: MemorySlots;
  /** The slot that this tab last read or wrote. */
  current: Slot | undefined;
  private hasWrittenCurrent = false;
  /** The next memory is not a later version of the current one, which is therefore never deleted unasked. */
  private isFreshStart = false;
  private hasFailed = false;
  private readonly tabKey: string;

  /** @param isTemporary For a link or a lesson. The user's own memory is not read, and nothing is saved unasked. */
  constructor(
    private readonly instrument: PanelInstrument,
    readonly isTemporary: boolean,
  ) {
    this.slots = new MemorySlots(instrument.wiring.name, () => localStorage);
    this.tabKey = `tokkyo.slot/${instrument.wiring.name}`;
  }

  /** After a reload, what this tab had; in a new tab, the newest. */
  storedMemory(): Inheritance | undefined {
    if (this.isTemporary) return undefined;
    try {
      const slots = this.slots.all;
      this.current = slots.find(({ id }) => id === sessionStorage.getItem(this.tabKey)) ?? slots[0];
    } catch {
      // Nothing can have been stored, and the first change will say that nothing can be.
    }
    return this.current && { memory: this.current.memory };
  }

  follow(machine: MachineClient): void {
    if (this.isTemporary) return;
    const { about, recall } = this.instrument.battery;
    machine.on('inherited', ({ refusal }) => {
      if (refusal === undefined) return showNotice(`This browser has saved ${about}. ${recall}`);
      this.isFreshStart = true;
      showProblem(`${refusal}. It is left in storage, and this is a new memory.`);
    });
    machine.on('memory', ({ memory, isForeign }) => {
      this.isFreshStart ||= isForeign;
      this.saveOrReport(memory);
    });
    const onStorage = ({ key, newValue }: StorageEvent): void => {
      if (!this.slots.owns(key) || newValue === null) return;
      removeEventListener('storage', onStorage);
      showNotice(OTHER_TAB);
    };
    addEventListener('storage', onStorage);
  }

  /** Before something that may replace the memory wholesale. */
  startNewSlot(): void {
    this.isFreshStart = true;
  }

  /** Throws an error whose message is for the user. */
  save(memory: string): void {
    const { current, isFreshStart } = this;
    const parent = current && !isFreshStart ? { id: current.id, savedAt: current.savedAt } : null;
    const place = current && this.hasWrittenCurrent && !isFreshStart ? current : { id: newId(), parent };
    const slot = { ...place, memory, savedAt: Math.max(Date.now(), (current?.savedAt ?? 0) + 1) };
    try {
      this.slots.put(slot);
      if (!this.isTemporary) sessionStorage.setItem(this.tabKey, slot.id);
    } catch (error) {
      const advice = 'Files can export it';
      throw new Error(`${describeStorageFailure(error)}, so this memory will not survive a reload. ${advice}.`);
    }
    [this.current, this.hasWrittenCurrent, this.isFreshStart] = [slot, true, false];
  }

  private saveOrReport(memory: string): void {
    try {
      this.save(memory);
      this.hasFailed = false;
    } catch (error) {
      if (!this.hasFailed) showProblem((error as Error).message);
      this.hasFailed = true;
    }
  }
}

/** `crypto.randomUUID` is missing on a plain HTTP host. */
function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

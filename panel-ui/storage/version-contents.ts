/** What a saved version means on its instrument: its memory, its knobs, and the words that list it. */
import { InputError } from '../../emulator/base/input-error.ts';
import type { Blocks } from '../../emulator/board/battery.ts';
import { fromBase64Url, toBase64Url } from '../../emulator/formats/storage/base64url.ts';
import { type PackedKnobs, unpackKnobs } from '../../emulator/formats/storage/knobs.ts';
import { readMemoryFile, writeMemoryFile } from '../../emulator/formats/storage/memory-file.ts';
import { type KnobPositions, knobsFor, safeKnobsFor } from '../../emulator/runtime/battery.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import type { Version } from './versions.ts';

const SOURCE = 'The memory that this browser stored';

export class VersionContents {
  constructor(private readonly instrument: Instrument) {}

  pack(blocks: Blocks): string {
    return toBase64Url(writeMemoryFile(this.instrument.wiring.name, blocks));
  }

  /** Throws an `InputError` if it cannot be read. */
  blocksOf({ memory }: Version): Blocks {
    const { wiring, battery } = this.instrument;
    return readMemoryFile(fromBase64Url(memory), SOURCE, wiring.name, battery.layout).blocks;
  }

  knobsOf(packed: PackedKnobs | undefined): KnobPositions {
    const { wiring, battery } = this.instrument;
    return safeKnobsFor(battery, unpackKnobs(wiring, packed));
  }

  /** In a few words; undefined if it is empty. */
  describe(version: Version): string | undefined {
    const { wiring, battery } = this.instrument;
    try {
      const blocks = this.blocksOf(version);
      if (battery.items(blocks).length === 0) return undefined;
      return battery.describe(blocks, knobsFor(wiring, this.knobsOf(version.knobs)));
    } catch (error) {
      if (error instanceof InputError) return 'Damaged, or from a later release';
      throw error;
    }
  }

  /** In beats a minute; undefined if the instrument has no such knob. */
  tempoOf({ knobs }: Version): number | undefined {
    const knob = this.instrument.wiring.knobs.find(({ unit }) => unit === 'beats a minute');
    return knob && (this.knobsOf(knobs)[knob.name] ?? knob.initial);
  }

  areListedAlike(one: Version, other: Version): boolean {
    return this.tempoOf(one) === this.tempoOf(other) && this.describe(one) === this.describe(other);
  }

  /** Whether the memory is what plays, and not a factory rhythm or pattern. */
  isSelected({ knobs, selected }: { knobs?: PackedKnobs; selected?: string }): boolean {
    const { selector, selection = {} } = this.instrument.battery;
    const positions = this.knobsOf(knobs);
    const isTurnedTo = Object.entries(selection).every(([name, value]) => positions[name] === value);
    return isTurnedTo && (selector === undefined || selected === selector.memory);
  }

  /** With the edits that these knobs have made to it. A named version stays as it was named. */
  withEdits(version: Version, knobs: PackedKnobs = {}): Version {
    const { edits } = this.instrument.battery;
    if (edits === undefined || version.name !== undefined) return version;
    const made = Object.entries(knobs).filter(([name]) => edits.knobs.includes(name));
    return { ...version, knobs: { ...version.knobs, ...Object.fromEntries(made) } };
  }

  /**
   * The knobs that Undo or Redo turns. They are those in which the two versions differ, so that taking back one hit
   * leaves the tempo alone, and the edits of something that comes back.
   */
  knobsBetween(from: Version | undefined, to: Version): PackedKnobs {
    const { edits } = this.instrument.battery;
    const bringsEdits = from && Object.keys(edits?.cleared(this.blocksOf(from), this.blocksOf(to)) ?? {}).length > 0;
    const isTurned = ([name, value]: [string, unknown]): unknown =>
      edits?.knobs.includes(name) ? bringsEdits : from?.knobs?.[name] !== value;
    return Object.fromEntries(Object.entries(to.knobs ?? {}).filter(isTurned));
  }
}

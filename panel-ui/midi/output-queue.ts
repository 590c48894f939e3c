import { HeldNotes, isNoteOn, type MessageBytes } from '../../emulator/formats/midi/held-notes.ts';
import { SYSEX_START } from '../../emulator/formats/midi/wire.ts';

/** One outside device that the machine plays, and what it has been left holding. Times are `performance.now()`'s. */
export class OutputQueue {
  private readonly held = new HeldNotes();
  /** Handed to the browser, which may not have sent them yet. Chromium has no way to take them back. */
  private queued: { readonly message: MessageBytes; readonly at: number }[] = [];

  constructor(public port: MIDIOutput) {}

  /** Never before an earlier message, so a release cannot overtake its note. */
  send(message: MessageBytes, due: number): void {
    // It would need a permission of its own.
    if (message[0] === SYSEX_START) return;
    const now = performance.now();
    const at = Math.max(due, now, this.queued.at(-1)?.at ?? 0);
    if (!this.transmit(message, at)) return;
    this.held.hear(message);
    this.queued = [...this.queued.filter((each) => each.at > now), { message, at }];
  }

  /** A device that is unplugged stays owed its releases. */
  silence(): void {
    for (const release of this.held.releases()) this.send(release, 0);
  }

  /** A page that closes may take its queue with it, so every release also goes at once. */
  abandon(): void {
    this.silence();
    const now = performance.now();
    for (const { message, at } of this.queued) if (at > now && !isNoteOn(message)) this.transmit(message, now);
  }

  private transmit(message: MessageBytes, at: number): boolean {
    try {
      this.port.send([...message], at);
      return true;
    } catch (error) {
      // A port can be gone before the page hears of it.
      if (error instanceof DOMException) return false;
      throw error;
    }
  }
}

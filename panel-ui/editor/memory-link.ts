/** An editor's link to the machine's memory: it sends changes, and tells them from those that others make. */
import { useLayoutEffect } from 'preact/hooks';
import { READY_TIME } from '../../emulator/chips/clock.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { ViewState } from '../instruments/common/live-view.ts';
import { useMachineEvent } from '../ui/store.ts';
import type { MachineApi, Snapshot } from '../worker/protocol.ts';

export type EditorApi = Pick<MachineApi, 'editData' | 'playFile'>;

/** In the place of an editor's own words on where its data is from. */
export const SCENARIO_ORIGIN =
  'This is from the demo or scenario. A change stops it and replaces your own, which Undo brings back.';

export interface Change {
  /** What the memory will then hold, in the editor's own terms. */
  readonly content: string;
  readonly fileName: string;
  readonly text: string;
  /** It brings another piece, so the old one must be listed. A run of smaller changes makes one saved version. */
  readonly isWhole: boolean;
}

export class MemoryLink {
  /** What was last sent or seen. */
  content: string | undefined;
  private unsent = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly api: EditorApi) {}

  /** The worker takes time to read a file, so each change waits for the one before it. */
  send({ content, fileName, text, isWhole }: Change): void {
    this.content = content;
    this.unsent++;
    this.queue = this.queue
      .then(() =>
        isWhole ? this.api.playFile(new File([text], fileName), { isQuiet: true }) : this.api.editData(fileName, text),
      )
      .finally(() => this.unsent--);
  }

  /** Plays a scenario, after the changes that are on their way. */
  play(file: File): void {
    this.queue = this.queue.then(() => this.api.playFile(file));
  }

  /** Undefined for a snapshot that is older than the last change, or of a machine that is still being switched on. */
  viewStateIn({ outputs, t, status }: Snapshot): ViewState | undefined {
    return this.unsent > 0 || (t < READY_TIME && status.isRunning) ? undefined : outputs.viewState;
  }

  /** Takes what the memory holds, and tells whether something other than the editor put it there. */
  hasChanged(content: string): boolean {
    const isNew = content !== this.content;
    this.content = content;
    return isNew;
  }
}

/** Gives an open editor each snapshot, and the latest as it opens. */
export function useFollowing(machine: MachineClient, isOpen: boolean, follow: (snapshot: Snapshot) => void): void {
  useMachineEvent(machine, 'snapshot', ({ snapshot }) => isOpen && follow(snapshot));
  useLayoutEffect(() => void (isOpen && machine.snapshot && follow(machine.snapshot)), [isOpen]);
}

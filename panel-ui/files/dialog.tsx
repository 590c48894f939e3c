/** The one place for everything that goes into or out of the page. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../../emulator/base/wording.ts';
import { fromBase64Url } from '../../emulator/formats/storage/base64url.ts';
import { MAX_RECORDING_MINUTES } from '../../emulator/runtime/recorders/performance.ts';
import { instrumentCode, SOUND_NAMES, SOUNDS } from '../../roms/drums/names.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { Autosave } from '../storage/autosave.ts';
import { describeStorageFailure, isSuperseded, type Slot } from '../storage/memory-slots.ts';
import { minutesAndSeconds } from '../ui/controls.tsx';
import { messageOf } from '../ui/page.tsx';
import { useMachineEvent, useRerender } from '../ui/store.ts';
import { ActionButton, type FileAction, OpenButton, RunAction, SaveButton, Section } from './section.tsx';
import './files.css';

interface FilesProps {
  readonly instrument: PanelInstrument;
  readonly machine: MachineClient;
  readonly autosave: Autosave;
  /** What the instrument can play, in words. */
  readonly fileKinds: string;
  readonly chooseFile: () => void;
  /** The dialog opens whenever this changes. */
  readonly openedAt: number;
}

export function FilesDialog(props: FilesProps): JSX.Element {
  const { instrument, machine, fileKinds, chooseFile, openedAt } = props;
  const [outcome, setOutcome] = useState<{ text?: string; isError?: boolean }>({});
  const dialog = useRef<HTMLDialogElement>(null);
  const close = (): void => dialog.current?.close();
  useLayoutEffect(() => {
    setOutcome({});
    if (!dialog.current?.open) dialog.current?.showModal();
  }, [openedAt]);
  // The page's own line for problems is behind the dialog.
  useMachineEvent(machine, 'problem', ({ message }) => setOutcome({ text: message, isError: true }));
  const run = async (action: FileAction): Promise<void> => {
    setOutcome({});
    try {
      const text = await action();
      if (typeof text === 'string') setOutcome({ text });
    } catch (error) {
      setOutcome({ text: messageOf(error), isError: true });
    }
  };
  const openFile = (): void => {
    close();
    chooseFile();
  };
  return (
    <dialog
      id="files"
      aria-label="Files"
      ref={dialog}
      // Its children fill it, so only a click on the backdrop has the dialog for its target.
      onClick={({ target }): void => (target === dialog.current ? close() : undefined)}
      // The keys must not play the panel behind it.
      onKeyDown={(event): void => event.stopPropagation()}
    >
      <div class="heading">
        <h2>Files</h2>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      <div class="sections">
        <RunAction.Provider value={run}>
          <Section title="Play" about={`Open ${fileKinds}, or drop one on the page.`}>
            <ActionButton id="open" label="Open a file…" action={openFile} />
          </Section>
          <RecordSection {...props} close={close} />
          {/* A link from the last opening would be out of date. */}
          <LinkSection key={openedAt} {...props} />
          <MemorySection {...props} />
          <StateSection {...props} />
          {!instrument.isDrumless && <DrumSection {...props} />}
          <RomSection {...props} />
        </RunAction.Provider>
      </div>
      <p id="files-outcome" role="status" class={outcome.isError ? 'faulty' : undefined}>
        {outcome.text}
      </p>
    </dialog>
  );
}

function RecordSection({ instrument, machine: { api }, openedAt, close }: FilesProps & { close(): void }): JSX.Element {
  const [seconds, setSeconds] = useState<number>();
  useLayoutEffect(() => void api.request('take-seconds').then(setSeconds, () => setSeconds(undefined)), [openedAt]);
  const about =
    seconds === undefined
      ? `Recording restarts the machine, with its memory and knobs, and records all your input for up to ${MAX_RECORDING_MINUTES} minutes.`
      : `Your recording lasts ${minutesAndSeconds(seconds)}. Save it before you record again or leave.`;
  const { name } = instrument.wiring;
  const saveButton = (format: string, extension: string, make: () => Promise<BlobPart>): JSX.Element => (
    <SaveButton label={`Save as ${format}`} name={name + extension} disabled={seconds === undefined} make={make} />
  );
  return (
    <Section title="Record" about={about}>
      <ActionButton label="Start recording" action={(): unknown => api.request('record').then(close)} />
      {saveButton('.play', '.play', () => api.request('take-as-scenario'))}
      {saveButton('WAV', '.wav', () => api.request('take-as-wav'))}
      {saveButton('MIDI', '.mid', () => api.request('take-as-midi'))}
    </Section>
  );
}

function LinkSection({ machine }: FilesProps): JSX.Element {
  const [link, setLink] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const copy = async (): Promise<string> => {
    const { href } = new URL(await machine.api.request('make-link'), location.href);
    setLink(href);
    const size = `It has ${grouped(href.length)} characters.`;
    try {
      await navigator.clipboard.writeText(href);
      return `The link is copied. ${size}`;
    } catch {
      // By then the field is shown.
      requestAnimationFrame(() => field.current?.focus());
      return `The link is selected, for you to copy. ${size}`;
    }
  };
  const about =
    'It holds the memory, knobs, options, breakpoints and the firmware edits that are running. No server sees them.';
  const select = (): void => field.current?.select();
  return (
    <Section title="Link" about={about}>
      <ActionButton label="Copy a link" action={copy} />
      <input type="text" readOnly aria-label="The link" hidden={!link} value={link} ref={field} onFocus={select} />
    </Section>
  );
}

function MemorySection(props: FilesProps): JSX.Element {
  const { instrument, machine, autosave } = props;
  const { battery, wiring, dataFiles = [] } = instrument;
  const { api } = machine;
  const storage = autosave.isTemporary
    ? 'This session is temporary, so the browser saves it only if you ask.'
    : 'The browser saves it as you play, and lists here the memories that it replaces.';
  const save = async (): Promise<string> => {
    autosave.save(await api.request('pack-memory'));
    return 'It is saved beside your own memory, and a new tab opens it.';
  };
  const pack = async (): Promise<BlobPart> => fromBase64Url(await api.request('pack-memory'));
  const open = (file: File): unknown =>
    api.request('open-memory', file).then(() => `Imported ${file.name}. ${battery.recall}`);
  const reset = (): unknown => api.request('new-memory').then(() => 'The memory is reset to its factory contents.');
  return (
    <Section
      title="Memory"
      about={`The battery holds ${battery.about}. ${storage}`}
      below={<StoredMemories {...props} />}
    >
      {autosave.isTemporary && <ActionButton label="Save in this browser" action={save} />}
      <SaveButton label="Export" name={`${wiring.name}.memory`} make={pack} />
      <OpenButton label="Import…" accept=".memory" open={open} />
      {dataFiles
        .filter(({ write }) => write)
        .map(({ name, extensions: [extension] }) => (
          <SaveButton
            key={extension}
            label={`Save the ${name} as ${extension}`}
            name={wiring.name + extension}
            make={(): Promise<BlobPart> => api.request('write-data', extension)}
          />
        ))}
      <ActionButton label="Reset memory" action={reset} />
    </Section>
  );
}

function StoredMemories({ instrument, machine, autosave }: FilesProps): JSX.Element {
  const rerender = useRerender();
  useMachineEvent(machine, 'memory', ({ isForeign }) => isForeign && rerender());
  const row = (slot: Slot, _: number, slots: readonly Slot[]): JSX.Element | null => {
    if (slot.id === autosave.current?.id) return null;
    const when = new Date(slot.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
    const open = async (): Promise<string> => {
      await machine.api.request('open-stored-memory', slot.memory);
      return `Loaded the memory of ${when}. ${instrument.battery.recall}`;
    };
    const remove = (): string | undefined => {
      if (!confirm(`Delete the memory of ${when} permanently?`)) return undefined;
      autosave.slots.remove(slot.id);
      rerender();
      return `The memory of ${when} is deleted.`;
    };
    return (
      <li key={slot.id}>
        {`${isSuperseded(slot, slots) ? 'An earlier' : 'Another'} memory, ${when}`}
        <ActionButton label="Open" aria-label={`Open the memory of ${when}`} action={open} />
        <ActionButton label="Delete" aria-label={`Delete the memory of ${when}`} action={remove} />
      </li>
    );
  };
  const rows = (): ComponentChildren => {
    try {
      return autosave.slots.all.map(row);
    } catch (error) {
      return <li>{describeStorageFailure(error)}, so nothing is saved there.</li>;
    }
  };
  return (
    <ul class="stored" aria-label="Other memories in this browser">
      {rows()}
    </ul>
  );
}

function StateSection({ instrument, machine: { api } }: FilesProps): JSX.Element {
  const about = 'The whole machine, with its ROMs. Load it here, or with --load-state, to continue from that point.';
  const otherRom =
    ' It runs the ROM that it was saved with until a restart, but the workbench shows the current source.';
  const save = (): Promise<BlobPart> => api.request('save-state');
  const load = async (file: File): Promise<string> => {
    const isKnownRom = await api.request('open-state', file);
    return `Loaded the state in ${file.name}.${isKnownRom ? '' : otherRom}`;
  };
  return (
    <Section title="State" about={about}>
      <SaveButton label="Save state" name={`${instrument.wiring.name}.state`} make={save} />
      <OpenButton label="Load state…" accept=".state" open={load} />
    </Section>
  );
}

function DrumSection({ machine: { api } }: FilesProps): JSX.Element {
  const about =
    'Your own WAV file replaces a sound until you leave the page. A save state includes it; a link does not.';
  const [index, setIndex] = useState(0);
  const labels = SOUNDS.map((sound) => `${instrumentCode(sound)} · ${SOUND_NAMES[sound]}`);
  const load = async (file: File): Promise<string> => {
    const seconds = await api.request('open-drum', { code: instrumentCode(SOUNDS[index]), file });
    return `Sound ${labels[index]} is now ${file.name}, which lasts ${seconds.toFixed(2)} s.`;
  };
  const restore = (): unknown => api.request('drop-drums').then(() => 'The factory sounds are restored.');
  return (
    <Section title="Drums" about={about}>
      <select aria-label="The sound to replace" onChange={(event): void => setIndex(event.currentTarget.selectedIndex)}>
        {SOUNDS.map((sound, place) => (
          <option key={sound} value={instrumentCode(sound)}>
            {labels[place]}
          </option>
        ))}
      </select>
      <OpenButton label="Load a WAV…" accept=".wav,.wave" open={load} />
      <ActionButton label="Restore factory sounds" action={restore} />
    </Section>
  );
}

function RomSection({ machine: { api } }: FilesProps): JSX.Element {
  const about =
    "Your own program, as raw bytes or Intel HEX, runs in place of the firmware, with the firmware's symbols.";
  const load = (file: File): unknown => api.request('open-rom', file).then(() => `${file.name} is running.`);
  const remove = (): unknown => api.request('drop-rom').then(() => 'The firmware is running.');
  return (
    <Section title="ROM" about={about}>
      <OpenButton label="Load a ROM…" accept=".bin,.rom,.hex,.ihx" open={load} />
      <ActionButton label="Remove the ROM" action={remove} />
    </Section>
  );
}

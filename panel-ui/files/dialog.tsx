/** The one place for everything that goes into or out of the page. */

import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../../emulator/base/wording.ts';
import { MAX_RECORDING_MINUTES } from '../../emulator/runtime/recorders/performance.ts';
import { instrumentCode, SOUND_NAMES, SOUNDS } from '../../roms/drums/names.ts';
import { minutesAndSeconds } from '../ui/controls.tsx';
import { clearNotice, clearProblem, messageOf } from '../ui/page.tsx';
import { useMachineEvent, useSnapshot, useStore } from '../ui/store.ts';
import { takeUndoKey } from '../ui/undo-key.ts';
import {
  chosenDrum,
  type FileTarget,
  openDrum,
  openMemory,
  openRom,
  openState,
  RESTARTED,
  ROM_EXTENSIONS,
} from './open.ts';
import { ActionButton, type FileAction, OpenButton, RunAction, SaveButton, Section } from './section.tsx';
import { VersionsSection } from './versions-section.tsx';
import './files.css';

interface FilesProps extends FileTarget {
  /** The last recording, which the page asks about before it is left. */
  readonly take: { isUnsaved: boolean };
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
    clearNotice();
    setOutcome({});
    try {
      const text = await action();
      if (typeof text === 'string' && !props.autosave.history.failure) clearProblem();
      if (typeof text === 'string') setOutcome({ text });
    } catch (error) {
      setOutcome({ text: messageOf(error), isError: true });
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // The keys must not play the panel behind it.
    event.stopPropagation();
    const way = takeUndoKey(event);
    if (way) run(() => props.autosave.move(way));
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
      onKeyDown={onKeyDown}
    >
      <div class="heading">
        <h2>Files</h2>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      <div class="sections">
        <RunAction.Provider value={run}>
          <Section title="Open" about={`Open ${fileKinds}, or drop one on the page.`}>
            <ActionButton id="open" label="Open a file…" action={openFile} />
          </Section>
          <RecordSection {...props} close={close} />
          {/* A link from the last opening would be out of date. */}
          <LinkSection key={openedAt} {...props} />
          <MemorySection {...props} />
          <VersionsSection {...props} isOpen={(): boolean => dialog.current?.open === true} />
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

function RecordSection({ instrument, machine, take, openedAt, close }: FilesProps & { close(): void }): JSX.Element {
  const { api } = machine;
  const isRecording = useSnapshot(machine, ({ recording }) => recording !== undefined);
  const [seconds, setSeconds] = useState<number>();
  useLayoutEffect(() => void api.request('take-seconds').then(setSeconds, () => setSeconds(undefined)), [openedAt]);
  const about =
    seconds === undefined
      ? `Recording restarts the machine, with its memory and knobs, and records all your input for up to ${MAX_RECORDING_MINUTES} minutes.`
      : `Your recording lasts ${minutesAndSeconds(seconds)}. Save it before you record again or leave.`;
  const start = async (): Promise<void> => {
    if (take.isUnsaved && !confirm('Your last recording has not been saved. Replace it?')) return;
    await api.request('record');
    close();
  };
  const noteSaved = (contents: BlobPart): BlobPart => {
    take.isUnsaved = false;
    return contents;
  };
  const { name } = instrument.wiring;
  const saveButton = (format: string, extension: string, make: () => Promise<BlobPart>): JSX.Element => (
    <SaveButton
      label={`Save as ${format}`}
      name={name + extension}
      disabled={seconds === undefined}
      make={(): Promise<BlobPart> => make().then(noteSaved)}
    />
  );
  return (
    <Section title="Record" about={about}>
      {isRecording ? (
        <ActionButton label="Stop recording" action={(): unknown => api.request('stop-recording')} />
      ) : (
        <ActionButton label="Start recording" action={start} />
      )}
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
    : 'The browser saves it as you play. But a browser may clear its storage, as Safari does after seven days without a visit, so export what you value.';
  const save = async (): Promise<string> => {
    await autosave.saveInBrowser();
    return 'It is saved beside your own memory, and a new tab of this instrument opens it. A reload of this page starts again from the link or lesson.';
  };
  const reset = (): unknown =>
    api.request('new-memory').then(() => 'The memory is reset to its factory contents. Undo brings the old one back.');
  return (
    <Section title="Memory" about={`The battery holds ${battery.about}. ${storage}`}>
      {autosave.isTemporary && <ActionButton label="Save in this browser" action={save} />}
      <SaveButton
        label="Export"
        name={`${wiring.name}.memory`}
        make={(): Promise<BlobPart> => api.request('save-memory')}
      />
      <OpenButton label="Import…" accept=".memory" open={(file): unknown => openMemory(props, file)} />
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
      <ActionButton label="Undo" action={(): unknown => autosave.move('undo')} />
    </Section>
  );
}

function StateSection(props: FilesProps): JSX.Element {
  const about = 'The whole machine, with its ROMs. Load it here, or with --load-state, to continue from that point.';
  const save = (): Promise<BlobPart> => props.machine.api.request('save-state');
  return (
    <Section title="State" about={about}>
      <SaveButton label="Save state" name={`${props.instrument.wiring.name}.state`} make={save} />
      <OpenButton label="Load state…" accept=".state" open={(file): unknown => openState(props, file)} />
    </Section>
  );
}

function DrumSection(props: FilesProps): JSX.Element {
  const { machine, autosave } = props;
  const lasts = autosave.isTemporary ? 'until you leave the page' : 'in this browser';
  const about = `Your own WAV file replaces a sound ${lasts}. A save state includes it; a link does not.`;
  const sound = useStore(chosenDrum, (chosen) => chosen);
  const restore = async (): Promise<string> => {
    await machine.api.request('drop-drums', !autosave.isTemporary);
    return `The factory sounds are restored. ${RESTARTED}`;
  };
  return (
    <Section title="Drums" about={about}>
      <select
        aria-label="The sound to replace"
        value={instrumentCode(sound)}
        onChange={(event): void => chosenDrum.set(SOUNDS[event.currentTarget.selectedIndex])}
      >
        {SOUNDS.map((each) => (
          <option key={each} value={instrumentCode(each)}>
            {`${instrumentCode(each)} · ${SOUND_NAMES[each]}`}
          </option>
        ))}
      </select>
      <OpenButton label="Load a WAV…" accept=".wav,.wave" open={(file): unknown => openDrum(props, file, sound)} />
      <ActionButton label="Restore factory sounds" action={restore} />
    </Section>
  );
}

function RomSection(props: FilesProps): JSX.Element {
  const about =
    "Your own program, as raw bytes or Intel HEX, runs in place of the firmware, with the firmware's symbols.";
  const remove = (): unknown =>
    props.machine.api.request('drop-rom').then(() => `The firmware is running. ${RESTARTED}`);
  return (
    <Section title="ROM" about={about}>
      <OpenButton label="Load a ROM…" accept={ROM_EXTENSIONS.join()} open={(file): unknown => openRom(props, file)} />
      <ActionButton label="Remove the ROM" action={remove} />
    </Section>
  );
}

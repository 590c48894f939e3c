import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { CATALOGUE, type Listing } from '../../firmware/catalogue.ts';
import type { MachineClient } from '../client/machine-client.ts';
import { DEFAULT_VOLUME, type SoundState, type SoundStatus, type Speaker } from '../client/speaker.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { type LessonListing, lessonsFor } from '../instruments/lessons.ts';
import { MidiPicker } from '../midi/picker.tsx';
import type { Autosave } from '../storage/autosave.ts';
import { lessonAddress } from '../ui/address.ts';
import { Button, blurAfterPointer, minutesAndSeconds } from '../ui/controls.tsx';
import { cannotOpen, clearProblem } from '../ui/page.tsx';
import { type Store, useSnapshot, useStore, useWindowEvent } from '../ui/store.ts';
import type { WorkbenchLoader } from '../workbench/loader.ts';
import { FilesButton } from './files-button.tsx';
import { UndoButtons } from './undo-buttons.tsx';

export interface PageProps {
  readonly listing: Listing;
  readonly lesson: LessonListing | undefined;
  readonly instrument: PanelInstrument;
  readonly machine: MachineClient;
  readonly autosave: Autosave;
  readonly speaker: Speaker;
  readonly sound: Store<SoundStatus>;
  readonly workbench: WorkbenchLoader;
}

const SOUND_NOTICES: Readonly<Record<SoundState, string>> = {
  waiting: 'Sound starts at your first click, tap or key',
  on: 'Sound is on',
  unavailable: 'This browser gives the page no sound',
};

export function Header(props: PageProps): JSX.Element {
  const { listing, lesson, machine, autosave, speaker, workbench } = props;
  const isWorkbenchOpen = useStore(workbench.isOpen, Boolean);
  const ownFirmware = useSnapshot(machine, ({ status }) => status.ownRom ?? (status.isEdited && 'Edited firmware'));
  const recorded = useSnapshot(machine, ({ recording }) => recording !== undefined && minutesAndSeconds(recording));
  const isSaved = useStore(autosave.changes, () => autosave.keptIn === 'browser');
  useWindowEvent('beforeunload', (event) => {
    const { history, hasTemporaryWork } = autosave;
    // A lesson's memory is its own example, and not the user's work.
    if (history.versions.unsaved.size > 0 || (hasTemporaryWork && lesson === undefined)) event.preventDefault();
  });
  const manual = lesson ? 'guide/lessons' : isWorkbenchOpen ? 'guide/workbench' : `instruments/${listing.name}`;
  const playDemo = (): void => {
    clearProblem();
    machine.api.playDemo();
  };
  const toggleWorkbench = async (): Promise<void> => {
    await workbench.setOpen(!isWorkbenchOpen);
    // In a narrow window the panes are under the panel, out of sight.
    if (!isWorkbenchOpen) workbench.container.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <header>
      <Title listing={listing} />
      <p id="edited" role="status" hidden={!ownFirmware}>
        {`${ownFirmware || 'Edited firmware'} is running`}
      </p>
      <p id="temporary" hidden={!autosave.isTemporary}>
        {lesson ? 'A lesson' : 'A shared link'}: {isSaved ? 'saved' : 'not saved'}
      </p>
      <Button id="recording" hidden={!recorded} onPress={(): Promise<void> => machine.api.request('stop-recording')}>
        Stop recording <span id="recorded-time">{recorded}</span>
      </Button>
      <SoundNotice {...props} />
      <div id="tools" class="tools">
        <Button id="demo" class="primary" onPress={playDemo}>
          Play the demo
        </Button>
        <Button
          id="workbench-switch"
          class="secondary"
          aria-expanded={isWorkbenchOpen}
          aria-controls="workbench"
          title="The patent's flowcharts, the firmware and a debugger, beside the panel"
          onPress={(): Promise<void> => toggleWorkbench().catch(cannotOpen('The workbench'))}
        >
          {isWorkbenchOpen ? 'Close' : 'Open'} the workbench
        </Button>
        <div id="more-tools">
          <UndoButtons autosave={autosave} />
          <FilesButton {...props} />
          <MidiPicker machine={machine} />
          <OptionSwitches {...props} />
          {/* In a new tab, so that the running machine is not lost. */}
          <a
            id="manual"
            class="button"
            href={`manual/${manual}.html`}
            target="_blank"
            rel="noopener"
            onClick={blurAfterPointer}
          >
            Manual
          </a>
          <label class="volume">
            Volume{' '}
            <input
              id="volume"
              type="range"
              defaultValue={100 * DEFAULT_VOLUME}
              onInput={({ currentTarget }): void => speaker.setVolume(currentTarget.valueAsNumber / 100)}
              onClick={blurAfterPointer}
            />
          </label>
        </div>
      </div>
    </header>
  );
}

/** The title opens a list of plain links, so that each can also be opened in a new tab. */
export function Title({ listing }: Pick<PageProps, 'listing'>): JSX.Element {
  return (
    <>
      <h1>
        <Button id="title" popovertarget="instruments" title="Choose another instrument">
          {listing.title}
        </Button>{' '}
        <small id="patent">From patent {listing.patent}</small>
      </h1>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link makes a click too */}
      <nav
        id="instruments"
        aria-label="Instruments"
        popover="auto"
        onClick={(event): void => event.currentTarget.hidePopover()}
      >
        {/* biome-ignore lint/a11y/useValidAnchor: the empty fragment is the front page's address */}
        <a href="#">Front page</a>
        {CATALOGUE.map(({ name, title, patent }) => (
          <a key={name} href={`#${name}`} aria-current={name === listing.name ? 'page' : undefined}>
            {title} <small>{patent}</small>
          </a>
        ))}
        {lessonsFor(listing.name).map(({ id, title }) => (
          <a key={id} href={lessonAddress(listing.name, id)}>
            {title} <small>a lesson</small>
          </a>
        ))}
      </nav>
    </>
  );
}

function SoundNotice({ sound }: PageProps): JSX.Element {
  const { state, health } = useStore(sound, (status) => status);
  return (
    <p
      id="sound"
      role="status"
      title={health && `Queue: ${Math.round(health.depthSeconds * 1000)} ms. Underruns: ${health.underruns}.`}
      data-state={state}
      data-underruns={health?.underruns}
      data-silent-seconds={health?.silentSeconds}
      data-depth-seconds={health?.depthSeconds}
    >
      {SOUND_NOTICES[state]}
    </p>
  );
}

function OptionSwitches({ instrument, machine }: PageProps): JSX.Element {
  const { options } = instrument.wiring;
  const settings = useSnapshot(machine, ({ status }) => status.settings);
  const menu = useRef<HTMLDetailsElement>(null);
  const close = (): void => menu.current?.removeAttribute('open');
  useWindowEvent('pointerdown', ({ target }) => menu.current?.contains(target as Node) || close());
  useWindowEvent('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    if (menu.current?.contains(document.activeElement)) menu.current.querySelector('summary')?.focus();
    close();
  });
  const restart = ({ currentTarget }: { currentTarget: HTMLFormElement }): void =>
    machine.api.setOptions(Object.fromEntries(new FormData(currentTarget)) as Record<string, string>);
  return (
    <details id="options" hidden={options.length === 0} ref={menu}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button */}
      <summary id="options-opener" onClick={blurAfterPointer}>
        Options
      </summary>
      <form id="option-switches" onChange={restart}>
        <p>The firmware reads these switches at power-on, so a change restarts it. Its memory is not lost.</p>
        {options.map(({ name, values, meaning }) => (
          <fieldset key={name}>
            <legend>{name}</legend>
            <p>{meaning}.</p>
            {values.map((value) => (
              <label key={value}>
                <input type="radio" name={name} value={value} checked={settings?.[name] === value} /> {value}
              </label>
            ))}
          </fieldset>
        ))}
      </form>
    </details>
  );
}

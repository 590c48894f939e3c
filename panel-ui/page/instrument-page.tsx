/** An instrument's page: starts its machine, and lays out the parts that work it. */

import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { suggestionOrChoice } from '../../emulator/base/suggestion.ts';
import { alternatives, counted, quote } from '../../emulator/base/wording.ts';
import { CATALOGUE, findListing, type Listing } from '../../firmware/catalogue.ts';
import { loadExamples } from '../../roms/rom-files.ts';
import { MachineClient, type MachineEvent } from '../client/machine-client.ts';
import { type SoundStatus, Speaker } from '../client/speaker.ts';
import { findKeyLabels } from '../input/key-labels.ts';
import { loadPanelInstrument } from '../instruments/catalogue.ts';
import type { EditorOffer } from '../instruments/common/editors.ts';
import { type LessonListing, lessonsFor } from '../instruments/lessons.ts';
import { loadFonts } from '../panel/canvas.ts';
import { FrontPanel } from '../panel/front-panel.tsx';
import { readRomFile } from '../read-rom-file.ts';
import { Autosave } from '../storage/autosave.ts';
import type { Address } from '../ui/address.ts';
import { Button, minutesAndSeconds } from '../ui/controls.tsx';
import { cannotOpen, showNotice, showPage, showProblem, showWarnings, withStyles } from '../ui/page.tsx';
import { Store, useSnapshot } from '../ui/store.ts';
import { WorkbenchLoader } from '../workbench/loader.ts';
import { Header, type PageProps, Title } from './header.tsx';
import { moveAndTell } from './undo-buttons.tsx';

/** The instrument that the address names, or else the first. */
function chosenListing({ instrument: typed }: Address): Listing {
  const chosen = findListing(typed);
  if (chosen === undefined) {
    const choices = alternatives(CATALOGUE.map(({ name }) => `#${name}`));
    showProblem(`There is no instrument ${quote(typed)}, so this is the default. The address may end in ${choices}.`);
  }
  return chosen ?? CATALOGUE[0];
}

/** The lesson that the address names, if the instrument has it. */
function chosenLesson({ parameters }: Address, { name }: Listing): LessonListing | undefined {
  const typed = parameters.get('lesson');
  const lessons = lessonsFor(name);
  const chosen = lessons.find(({ id }) => id === typed?.toLowerCase());
  if (typed !== null && chosen === undefined) {
    const ids = lessons.map(({ id }) => id);
    showProblem(`There is no lesson ${quote(typed)}${suggestionOrChoice(typed, ids)}`);
  }
  return chosen;
}

export async function openInstrument(address: Address): Promise<void> {
  // First, so that the worker loads while the page does.
  const machine = new MachineClient(showProblem);
  const listing = chosenListing(address);
  const lesson = chosenLesson(address, listing);
  const link = address.parameters.get('link');
  document.title = `${(lesson ?? listing).title} · Tokkyo`;
  showPage(
    <header>
      <Title listing={listing} />
    </header>,
  );

  const labelsAndFonts = Promise.all([findKeyLabels(), loadFonts()]);
  const instrument = await loadPanelInstrument(listing.name);
  const isTemporary = lesson !== undefined || link !== null;
  const autosave = new Autosave(instrument, machine, isTemporary);
  machine.api.open(listing.name, { isTemporary, ...(link === null ? { piece: autosave.initialPiece() } : { link }) });
  machine.on('problem', ({ message }) => showProblem(message));
  const opened = machine.next('link-opened');
  machine.on('warnings', ({ messages }) => showWarnings(messages));
  const sound = new Store<SoundStatus>({ state: 'waiting' });
  const speaker = new Speaker(machine, (status) => sound.set(status));

  const [keyLabel] = await labelsAndFonts;
  const workbench = new WorkbenchLoader({ instrument, machine, keyLabel, isTemporary });
  const props = { listing, lesson, instrument, machine, autosave, speaker, sound, workbench };
  const panel = <FrontPanel instrument={instrument} machine={machine} keyLabel={keyLabel} />;
  showPage(<InstrumentPage {...props} panel={panel} />);
  workbench.resume().catch(cannotOpen('The workbench'));
  if (link !== null) await announceLink(props, await opened);
  if (lesson === undefined) return;
  const [{ LessonCard }, steps] = await Promise.all([withStyles(import('../lesson/lesson-card.tsx')), lesson.load()]);
  document.body.classList.add('has-lesson');
  const card = <LessonCard listing={lesson} steps={steps} machine={machine} speaker={speaker} workbench={workbench} />;
  showPage(<InstrumentPage {...props} panel={panel} card={card} />);
}

/** Tells someone who has followed a link what it holds, and shows its firmware edits in the workbench. */
async function announceLink({ instrument, workbench }: PageProps, opened: MachineEvent<'link-opened'>): Promise<void> {
  const { refusal, edits, firmware, warning, breakpoints = 0 } = opened;
  if (refusal !== undefined) return showProblem(`${refusal}. Ask for the link again; your own memory is unchanged.`);
  const stops = breakpoints > 0 ? ` The workbench has its ${counted(breakpoints, 'breakpoint')}.` : '';
  showNotice(`This link has its own memory, and yours is unchanged. ${instrument.battery.recall}${stops}`);
  if (warning !== undefined) showProblem(warning);
  if (edits !== undefined) await (await workbench.load()).context().firmwareEditor().adopt(edits, firmware);
}

function InstrumentPage({
  panel,
  card,
  ...props
}: PageProps & { panel: JSX.Element; card?: JSX.Element }): JSX.Element {
  const { instrument, machine, workbench } = props;
  return (
    <>
      <Header {...props} />
      {card}
      <main>
        <Guide machine={machine} />
        {panel}
        {instrument.editor && <Editor offer={instrument.editor} {...props} />}
      </main>
      <div id="workbench" class="workbench" hidden ref={workbench.container} />
      <footer>
        Pads and switches show their computer keys; an upward arrow means Shift. Drop a file anywhere to open it.
      </footer>
    </>
  );
}

/** In the place of the hints, which hold only for the firmware. */
const OWN_ROM_HINT =
  'Your own ROM is running. If the panel is blank or does not answer, choose Files → Remove the ROM.';

/** The line above the panel: the progress of the file that plays, or else the hint. */
function Guide({ machine }: Pick<PageProps, 'machine'>): JSX.Element {
  const playing = useSnapshot(machine, ({ playing }) => playing);
  const hint = useRef('Switching on…');
  hint.current = useSnapshot(machine, ({ hint, playing }) => (playing ? undefined : hint?.text)) ?? hint.current;
  const hasOwnRom = useSnapshot(machine, ({ status }) => status.ownRom !== null);
  const { name, seconds = 0, length = 0 } = playing ?? {};
  return (
    <div class="guide">
      <p id="hint" role="status" hidden={playing !== undefined}>
        {hasOwnRom ? OWN_ROM_HINT : hint.current}
      </p>
      <div id="playing" hidden={playing === undefined}>
        <span id="playing-name">{name}</span>
        <progress id="progress" aria-labelledby="playing-name" value={length > 0 ? seconds / length : 1} />
        <span id="playing-time">{`${minutesAndSeconds(seconds)} / ${minutesAndSeconds(length)}`}</span>
        <Button id="stop" onPress={(): void => machine.api.stopPlaying()}>
          Stop
        </Button>
      </div>
    </div>
  );
}

type LoadedEditor = { readonly title: string; readonly render: (isOpen: boolean) => JSX.Element };

async function loadEditor(offer: EditorOffer, { listing, machine, autosave }: PageProps): Promise<LoadedEditor> {
  const editor = await withStyles(offer.load());
  const { title } = editor;
  if ('columns' in editor) {
    const { TableEditorView } = await import('../editor/table-editor.tsx');
    return { title, render: (isOpen) => <TableEditorView {...{ editor, machine, isOpen }} /> };
  }
  if ('sounds' in editor) {
    const { GridEditorView } = await import('../editor/grid-editor.tsx');
    return { title, render: (isOpen) => <GridEditorView {...{ editor, machine, isOpen }} /> };
  }
  const [{ TextEditorView }, examples] = await Promise.all([
    import('../editor/text-editor.tsx'),
    loadExamples(listing.name, readRomFile),
  ]);
  const { isTemporary } = autosave;
  return { title, render: (isOpen) => <TextEditorView {...{ editor, examples, machine, isOpen, isTemporary }} /> };
}

/** An instrument's editor, and its button. None of it is fetched before the first click. */
function Editor({ offer, ...props }: PageProps & { offer: EditorOffer }): JSX.Element {
  const [{ editor, isOpen }, setState] = useState<{ editor?: LoadedEditor; isOpen: boolean }>({ isOpen: false });
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!isOpen) return;
    section.current?.focus();
    // The focus alone leaves it where it is if its top edge is in sight.
    section.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
  const toggle = async (): Promise<void> =>
    setState({ editor: editor ?? (await loadEditor(offer, props)), isOpen: !isOpen });
  return (
    <>
      <Button
        id="editor-switch"
        aria-expanded={isOpen}
        aria-controls="editor"
        onPress={(): Promise<void> => toggle().catch(cannotOpen('The editor'))}
      >
        {isOpen ? 'Close the editor' : offer.label}
      </Button>
      <section id="editor" aria-label={editor?.title} hidden={!isOpen} tabIndex={-1} ref={section}>
        {editor?.render(isOpen)}
        <Button id="editor-undo" onPress={(): Promise<void> => moveAndTell(props.autosave, 'undo')}>
          Undo
        </Button>
      </section>
    </>
  );
}

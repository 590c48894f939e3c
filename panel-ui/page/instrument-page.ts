import { suggestionOrChoice } from '../../emulator/base/suggestion.ts';
import { alternatives, quote } from '../../emulator/base/wording.ts';
import { CATALOGUE, findListing, type Listing } from '../../firmware/catalogue.ts';
import { MachineClient } from '../client/machine-client.ts';
import { findKeyLabels } from '../input/key-labels.ts';
import { loadPanelInstrument } from '../instruments/catalogue.ts';
import { type LessonListing, lessonsFor } from '../instruments/lessons.ts';
import { mountMidi } from '../midi/picker.ts';
import { Autosave } from '../storage/autosave.ts';
import { temporaryStorage } from '../storage/temporary-storage.ts';
import type { Address } from '../ui/address.ts';
import { byId } from './dom.ts';
import { mountEditorSwitch } from './editor-switch.ts';
import { mountFilePlayer } from './file-player.ts';
import { mountFilesSwitch } from './files-switch.ts';
import { loadFonts } from './fonts.ts';
import { mountPanel } from './front-panel.ts';
import { mountInstrumentMenu } from './instrument-menu.ts';
import { mountOptionSwitches } from './option-switches.ts';
import { showProblem } from './problems.ts';
import { welcomeGuest } from './shared-link.ts';
import { mountSound } from './sound-controls.ts';
import { mountWorkbenchSwitch } from './workbench-switch.ts';

/** The instrument that the address names, or else the first. */
function chosenListing({ instrument: typed }: Address): Listing {
  const [first] = CATALOGUE;
  const chosen = findListing(typed);
  if (chosen === undefined) {
    const choices = alternatives(CATALOGUE.map(({ name }) => `#${name}`));
    showProblem(`There is no instrument ${quote(typed)}, so this is the default. The address may end in ${choices}.`);
  }
  return chosen ?? first;
}

/** The lesson that the address names, if the instrument has it. */
function chosenLesson({ parameters }: Address, { name }: Listing): LessonListing | undefined {
  const typed = parameters.get('lesson');
  const lessons = lessonsFor(name);
  const chosen = lessons.find(({ id }) => id === typed?.toLowerCase());
  if (typed !== null && chosen === undefined) {
    showProblem(
      `There is no lesson ${quote(typed)}${suggestionOrChoice(
        typed,
        lessons.map(({ id }) => id),
      )}`,
    );
  }
  return chosen;
}

export async function openInstrument(address: Address): Promise<void> {
  document.body.dataset.page = 'instrument';
  const listing = chosenListing(address);
  document.title = `${listing.title} · Tokkyo`;
  byId('title').textContent = listing.title;
  byId('patent').textContent = `Z80 firmware from patent ${listing.patent}`;
  mountInstrumentMenu(listing);

  // First, so that the worker loads while the page does.
  const machine = new MachineClient(showProblem);
  const fonts = loadFonts();
  const instrument = await loadPanelInstrument(listing.name);
  const shared = address.parameters.get('link');
  const lesson = chosenLesson(address, listing);
  const autosave = new Autosave(instrument, lesson ? 'A lesson' : shared === null ? undefined : 'A shared link');
  machine.api.open(instrument.wiring.name, shared === null ? autosave.inheritance() : { link: shared });
  const inherited = machine.next('inherited');
  autosave.follow(machine);
  machine.on('problem', ({ message }) => showProblem(message));
  mountSound(machine);
  mountFilePlayer(machine, instrument.dataFiles ?? [], () => autosave.startNewSlot());
  mountFilesSwitch({ instrument, machine, autosave });
  mountMidi(machine);
  mountOptionSwitches(instrument.wiring.options, machine);

  const [keyLabel] = await Promise.all([findKeyLabels(), fonts]);
  mountPanel(byId('panel'), instrument, keyLabel, machine);
  if (instrument.editor) mountEditorSwitch(instrument.editor, instrument.wiring.name, machine);
  const editStorage = autosave.isTemporary ? temporaryStorage() : undefined;
  const workbench = mountWorkbenchSwitch({ instrument, machine, keyLabel, editStorage });
  // Until now a click there would have been lost.
  byId('tools').inert = false;
  if (shared !== null) await welcomeGuest(instrument, await inherited, workbench);
  if (lesson) await (await import('../lesson/open-lesson.ts')).openLesson(lesson, machine, workbench);
}

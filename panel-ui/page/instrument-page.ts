import { alternatives, quote } from '../../emulator/formats/wording.ts';
import { CATALOGUE, findListing, type Listing } from '../../firmware/catalogue.ts';
import { findKeyLabels } from '../input/key-labels.ts';
import { Keeper } from '../keeping/keeper.ts';
import { type Inherited, welcomeGuest } from '../keeping/welcome.ts';
import { mountMidi } from '../midi/picker.ts';
import type { Address } from './address.ts';
import { byId } from './dom.ts';
import { mountEditorSwitch } from './editor-switch.ts';
import { mountFilePlayer } from './file-player.ts';
import { mountFilesSwitch } from './files-switch.ts';
import { loadFonts } from './fonts.ts';
import { mountPanel } from './front-panel.ts';
import { mountInstrumentMenu } from './instrument-menu.ts';
import { MachineLink } from './machine-link.ts';
import { memoryStorage } from './memory-storage.ts';
import { mountOptionSwitches } from './option-switches.ts';
import { showProblem } from './problems.ts';
import { Remote } from './remote.ts';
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

export async function openInstrument(address: Address): Promise<void> {
  document.body.dataset.page = 'instrument';
  const listing = chosenListing(address);
  document.title = `${listing.title} · Tokkyo`;
  byId('title').textContent = listing.title;
  byId('patent').textContent = `Z80 firmware from patent ${listing.patent}`;
  mountInstrumentMenu(listing);

  const fonts = loadFonts();
  const instrument = await listing.load();
  const shared = address.parameters.get('link');
  const keeper = new Keeper(instrument, shared === null ? undefined : 'A shared link');
  const link = new MachineLink(
    instrument.wiring.name,
    showProblem,
    shared === null ? keeper.inheritance() : { link: shared },
  );
  const inherited = new Promise<Inherited>((resolve) => link.on('inherited', resolve));
  keeper.follow(link);
  link.on('problem', ({ message }) => showProblem(message));
  mountSound(link);
  mountFilePlayer(link, instrument.dataFiles ?? [], () => keeper.startNewSlot());
  mountFilesSwitch({ instrument, link, remote: new Remote(link), keeper });
  mountMidi(link);
  mountOptionSwitches(instrument.wiring.options, link);

  const [keyLabel] = await Promise.all([findKeyLabels(), fonts]);
  mountPanel(byId('panel'), instrument, keyLabel, link);
  if (instrument.editor) mountEditorSwitch(instrument.editor, instrument.wiring.name, link);
  const editStorage = keeper.isGuest ? memoryStorage() : undefined;
  const workbench = mountWorkbenchSwitch({ instrument, link, keyLabel, editStorage });
  // Until now a click there would have been lost.
  byId('tools').inert = false;
  if (shared !== null) await welcomeGuest(instrument, await inherited, workbench);
}

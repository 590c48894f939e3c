import type { MachineClient } from '../client/machine-client.ts';
import type { LessonListing } from '../instruments/lessons.ts';
import { byId } from '../page/dom.ts';
import { loadLateStyles } from '../page/late-styles.ts';
import type { WorkbenchSwitch } from '../page/workbench-switch.ts';
import { LessonCard } from './card.ts';
import { LessonRunner } from './runner.ts';

export async function openLesson(
  listing: LessonListing,
  machine: MachineClient,
  workbench: WorkbenchSwitch,
): Promise<void> {
  const [steps] = await Promise.all([listing.load(), loadLateStyles()]);
  const card = new LessonCard(listing, new LessonRunner(listing.id, steps, machine, workbench));
  document.title = `${listing.title} · Tokkyo`;
  document.body.classList.add('has-lesson');
  byId('panel').parentElement?.prepend(card.element);
  await card.begin();
}

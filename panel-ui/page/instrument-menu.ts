import { CATALOGUE, type Listing } from '../../firmware/catalogue.ts';
import { lessonsFor } from '../instruments/lessons.ts';
import { lessonAddress } from '../ui/address.ts';
import { byId, create, leaveUnfocused } from './dom.ts';

/** The list that the page's title opens. Its entries are plain links, so each can also be opened in a new tab. */
export function mountInstrumentMenu(current: Listing): void {
  const menu = byId('instruments');
  menu.append(create('a', { href: '#' }, 'Front page'));
  for (const { name, title, patent } of CATALOGUE) {
    const link = { href: `#${name}`, ariaCurrent: name === current.name ? 'page' : null };
    menu.append(create('a', link, title, ' ', create('small', {}, patent)));
  }
  for (const { id, title } of lessonsFor(current.name)) {
    menu.append(create('a', { href: lessonAddress(current.name, id) }, title, ' ', create('small', {}, 'a lesson')));
  }
  menu.addEventListener('click', () => menu.hidePopover());
  leaveUnfocused(byId('title'));
}

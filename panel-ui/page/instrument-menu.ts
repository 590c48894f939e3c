import { CATALOGUE, type Listing } from '../../firmware/catalogue.ts';
import { byId, create, leaveUnfocused } from './dom.ts';

/** The list that the page's title opens. Its entries are plain links, so each can also be opened in a new tab. */
export function mountInstrumentMenu(current: Listing): void {
  const menu = byId('instruments');
  menu.append(create('a', { href: '#' }, 'Front page'));
  for (const { name, title, patent } of CATALOGUE) {
    const link = { href: `#${name}`, ariaCurrent: name === current.name ? 'page' : null };
    menu.append(create('a', link, title, ' ', create('small', {}, patent)));
  }
  menu.addEventListener('click', () => menu.hidePopover());
  leaveUnfocused(byId('title'));
}

import { CATALOGUE } from '../../firmware/catalogue.ts';
import { LESSONS } from '../instruments/lessons.ts';
import { byId, create } from '../page/dom.ts';
import { lessonAddress } from '../ui/address.ts';
import { Card } from './card.ts';

function lessonList(): HTMLElement {
  const items = LESSONS.map(({ id, instrument, title }) =>
    create('li', {}, create('a', { href: lessonAddress(instrument, id) }, title)),
  );
  return create(
    'li',
    { className: 'card lessons' },
    create('h2', {}, 'Lessons'),
    create(
      'p',
      { className: 'about' },
      'Each drives the live machine, waits for you, and ends with an exercise that the machine checks.',
    ),
    create('ol', {}, ...items),
  );
}

export async function openFrontPage(): Promise<void> {
  document.body.replaceChildren(byId<HTMLTemplateElement>('front-page').content, byId('problem'));
  document.body.dataset.page = 'front';
  document.title = 'Tokkyo: instruments from their patents';
  const hushAll = (): void => {
    for (const card of cards) card.hush();
  };
  const cards = CATALOGUE.map((listing) => new Card(listing, hushAll));
  byId('cards').append(...cards.map(({ element }) => element), lessonList());
  await Promise.all(cards.map((card) => card.draw()));
}

import { CATALOGUE } from '../../firmware/catalogue.ts';
import { byId } from '../page/dom.ts';
import { Card } from './card.ts';

export async function openFrontPage(): Promise<void> {
  document.body.replaceChildren(byId<HTMLTemplateElement>('front-page').content, byId('problem'));
  document.body.dataset.page = 'front';
  document.title = 'Tokkyo: instruments from their patents';
  const hushAll = (): void => {
    for (const card of cards) card.hush();
  };
  const cards = CATALOGUE.map((listing) => new Card(listing, hushAll));
  byId('cards').append(...cards.map(({ element }) => element));
  await Promise.all(cards.map((card) => card.draw()));
}

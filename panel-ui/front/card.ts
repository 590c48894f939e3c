import type { Listing } from '../../firmware/catalogue.ts';
import type { Scene } from '../draw/scene.ts';
import { partFinder } from '../input/part-finder.ts';
import { loadPanelInstrument } from '../instruments/catalogue.ts';
import { lessonsFor } from '../instruments/lessons.ts';
import { create } from '../page/dom.ts';
import { loadFonts } from '../page/fonts.ts';
import { prefersStillness } from '../page/motion.ts';
import { showProblem } from '../page/problems.ts';
import { lessonAddress } from '../ui/address.ts';
import type { Snapshot } from '../worker/protocol.ts';
import { Audition } from './audition.ts';
import { Picture } from './picture.ts';
import { loadThumbnail } from './thumbnail.ts';

/** One instrument on the front page: its picture, its invention, and the ways in. */
export class Card {
  readonly element: HTMLElement;
  private readonly canvas = create('canvas', { ariaHidden: 'true' });
  private readonly hear = create('button', { type: 'button', className: 'hear primary' });
  private audition: Audition | undefined;
  private show: ((snapshot?: Snapshot, knobs?: Scene['knobs']) => void) | undefined;

  /** @param onHear Is told before this card starts to sound. */
  constructor(
    private readonly listing: Listing,
    private readonly onHear: () => void,
  ) {
    const { name, title, patent, filed, invention } = listing;
    const href = `#${name}`;
    const lesson = lessonsFor(name)
      .slice(0, 1)
      .map(({ id }) =>
        create(
          'a',
          { href: lessonAddress(name, id), className: 'button', ariaLabel: `Take the lesson: ${title}` },
          'Take the lesson',
        ),
      );
    this.element = create(
      'li',
      { className: 'card' },
      // For the pointer alone: "Play it" leads to the same place.
      create('a', { href, className: 'picture', tabIndex: -1, ariaHidden: 'true' }, this.canvas),
      create(
        'div',
        { className: 'name' },
        create('h2', {}, title),
        create('p', {}, `Patent ${patent} · filed ${filed}`),
      ),
      create('p', { className: 'invention' }, invention),
      create(
        'div',
        { className: 'ways' },
        this.hear,
        create('a', { href, className: 'button', ariaLabel: `Play it: ${title}` }, 'Play it'),
        ...lesson,
      ),
    );
    this.element.dataset.instrument = name;
    this.hear.addEventListener('click', () => (this.audition ? this.hush() : this.play()));
    this.label();
  }

  async draw(): Promise<void> {
    const { name } = this.listing;
    const [instrument, thumbnail] = await Promise.all([loadPanelInstrument(name), loadThumbnail(name), loadFonts()]);
    const picture = new Picture(this.canvas, instrument);
    const partsOf = partFinder(instrument.panel);
    this.show = (snapshot, knobs = {}): void =>
      picture.show(snapshot ? { ...snapshot.outputs, held: partsOf(snapshot.held), knobs } : thumbnail);
    this.show();
    this.canvas.dataset.drawn = '';
  }

  hush(): void {
    this.audition?.end();
  }

  private play(): void {
    this.onHear();
    this.audition = new Audition(this.listing.name, {
      onSnapshot: (snapshot, knobs): void => {
        const { seconds = 0, length = 1 } = snapshot.playing ?? {};
        this.element.style.setProperty('--played', String(seconds / length));
        if (!prefersStillness()) this.show?.(snapshot, knobs);
      },
      onEnd: (problem): void => {
        this.audition = undefined;
        this.element.style.removeProperty('--played');
        this.show?.();
        this.label();
        if (problem) showProblem(problem);
      },
    });
    this.label();
  }

  private label(): void {
    const text = this.audition ? 'Stop' : 'Hear it';
    Object.assign(this.hear, { textContent: text, ariaLabel: `${text}: ${this.listing.title}` });
    this.element.classList.toggle('sounding', this.audition !== undefined);
  }
}

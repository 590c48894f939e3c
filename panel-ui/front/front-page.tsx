import { CATALOGUE } from '../../firmware/catalogue.ts';
import { LESSONS } from '../instruments/lessons.ts';
import { lessonAddress } from '../ui/address.ts';
import { showPage } from '../ui/page.tsx';
import { InstrumentCard } from './instrument-card.tsx';

export function openFrontPage(): void {
  document.title = 'Tokkyo: instruments from their patents';
  showPage(
    <main class="front">
      <div class="masthead">
        <h1>Tokkyo</h1>
        <div class="stripes" />
        <p class="tagline">Electronic instruments, brought back from their patents.</p>
        <p class="about">
          Each patent’s flowcharts run as firmware on one emulated Z80 board. Play it, slow it down, see why it works,
          and break it. <strong>This is a reconstruction</strong> from the patents’ text: the board, the panels and the
          sounds are our own.{' '}
          <a id="manual" href="manual/index.html">
            Manual
          </a>
        </p>
      </div>
      <ul id="cards" aria-label="Instruments and lessons">
        {CATALOGUE.map((listing) => (
          <InstrumentCard key={listing.name} listing={listing} />
        ))}
        <li class="card lessons">
          <h2>Lessons</h2>
          <p class="about">
            Each drives the live machine, waits for you, and ends with an exercise that the machine checks.
          </p>
          <ol>
            {LESSONS.map(({ id, instrument, title }) => (
              <li key={title}>
                <a href={lessonAddress(instrument, id)}>{title}</a>
              </li>
            ))}
          </ol>
        </li>
      </ul>
      <p class="colophon">
        <i lang="ja-Latn">Tokkyo</i> is Japanese for “patent”. Nothing here is a recording: all that you hear is
        computed in this page, by the emulated chips.
      </p>
    </main>,
  );
}

import { isSamePage, readAddress } from './ui/address.ts';
import { messageOf, showPage, showProblem } from './ui/page.tsx';

addEventListener('hashchange', ({ oldURL, newURL }) => {
  const [from, to] = [oldURL, newURL].map((url) => readAddress(new URL(url).hash));
  if (isSamePage(from, to)) return;
  // Or the new page would open as far down as this one was.
  scrollTo(0, 0);
  location.reload();
});
showPage(null);

const address = readAddress(location.hash);
try {
  if (address.instrument === '') (await import('./front/front-page.tsx')).openFrontPage();
  else await (await import('./page/instrument-page.tsx')).openInstrument(address);
} catch (error) {
  showProblem(`The page cannot be loaded (${messageOf(error)}). Reload it.`);
}

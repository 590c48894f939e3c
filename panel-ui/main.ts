import { messageOf, mountProblems, showProblem } from './page/problems.ts';
import { isSamePage, readAddress } from './ui/address.ts';

addEventListener('hashchange', ({ oldURL, newURL }) => {
  const [from, to] = [oldURL, newURL].map((url) => readAddress(new URL(url).hash));
  if (isSamePage(from, to)) return;
  // Or the new page would open as far down as this one was.
  scrollTo(0, 0);
  location.reload();
});
mountProblems();

const address = readAddress(location.hash);
try {
  if (address.instrument === '') await (await import('./front/front-page.ts')).openFrontPage();
  else await (await import('./page/instrument-page.ts')).openInstrument(address);
} catch (error) {
  document.body.dataset.page ??= 'instrument';
  showProblem(`The page cannot be loaded (${messageOf(error)}). Reload it.`);
}

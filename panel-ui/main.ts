import { isSamePage, readAddress } from './page/address.ts';
import { openInstrument } from './page/instrument-page.ts';
import { mountProblems } from './page/problems.ts';

addEventListener('hashchange', ({ oldURL, newURL }) => {
  const [from, to] = [oldURL, newURL].map((url) => readAddress(new URL(url).hash));
  if (!isSamePage(from, to)) location.reload();
});
mountProblems();
await openInstrument(readAddress(location.hash));

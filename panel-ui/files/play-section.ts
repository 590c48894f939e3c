import { byId } from '../page/dom.ts';
import { button, type FilesHost, section } from './section.ts';

export function playSection(host: FilesHost): HTMLElement {
  const open = button(host, 'Open a file…', () => {
    host.close();
    return void byId('file').click();
  });
  open.id = 'open';
  return section('Play', `Open ${document.body.dataset.fileKinds}, or drop one on the page.`, open);
}

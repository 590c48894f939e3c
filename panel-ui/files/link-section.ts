import { grouped } from '../../emulator/base/wording.ts';
import { create } from '../page/dom.ts';
import { button, type FilesHost, section } from './section.ts';

export function linkSection(host: FilesHost): HTMLElement {
  const field = create('input', { type: 'text', readOnly: true, hidden: true, ariaLabel: 'The link' });
  field.addEventListener('focus', () => field.select());
  // One from the last time would be out of date.
  host.onOpen(() => {
    field.hidden = true;
  });

  const make = button(host, 'Copy a link', async () => {
    field.value = new URL(await host.machine.api.request('make-link'), location.href).href;
    field.hidden = false;
    const size = `It has ${grouped(field.value.length)} characters.`;
    try {
      await navigator.clipboard.writeText(field.value);
      return `The link is copied. ${size}`;
    } catch {
      field.focus();
      return `The link is selected, for you to copy. ${size}`;
    }
  });
  return section(
    'Link',
    'It holds the memory, knobs, options, breakpoints and the firmware edits that are running. No server sees them.',
    make,
    field,
  );
}

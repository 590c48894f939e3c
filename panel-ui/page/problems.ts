import { byId, onClick } from './dom.ts';

const NOTICE_MS = 3000;
const NOTICE_MS_A_LETTER = 50;

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

export function showProblem(message: string): void {
  byId('problem').hidden = false;
  byId('problem-text').textContent = message;
}

export function clearProblem(): void {
  byId('problem').hidden = true;
  byId('problem-text').textContent = '';
}

/** News that is no fault. It goes by itself. */
export function showNotice(message: string): void {
  const notice = byId('notice');
  notice.textContent = message;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), NOTICE_MS + NOTICE_MS_A_LETTER * message.length);
}

export function mountProblems(): void {
  onClick(byId('dismiss'), clearProblem);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

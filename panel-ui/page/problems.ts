import { byId, onClick } from './dom.ts';

export function showProblem(message: string): void {
  byId('problem').hidden = false;
  byId('problem-text').textContent = message;
}

export function clearProblem(): void {
  byId('problem').hidden = true;
  byId('problem-text').textContent = '';
}

export function mountProblems(): void {
  onClick(byId('dismiss'), clearProblem);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

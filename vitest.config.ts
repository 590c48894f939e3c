import { defineConfig } from 'vitest/config';
import { nativeModules } from './test/support/native-modules.ts';

const SLOW = 'test/**/*.slow.test.ts';
const BROWSER = 'test/**/*.browser.test.ts';

function project(name: string, include: string, exclude: string[] = []): object {
  return {
    plugins: [nativeModules],
    test: {
      name,
      include: [include],
      exclude,
      // A worker keeps the machine from one file to the next, so it is loaded and optimised once.
      isolate: false,
      setupFiles: ['test/support/fresh-modules.ts'],
      // Generous, so that a slow machine fails no test: speed is the benchmark's business.
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  };
}

// A file's name says which project it is in. `npm test` runs the first, and `npm run test:all` all three.
export default defineConfig({
  test: {
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      project('quick', 'test/**/*.test.ts', [SLOW, BROWSER]),
      project('slow', SLOW),
      project('browser', BROWSER),
    ],
  },
});

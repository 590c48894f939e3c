import { defineConfig } from 'vitest/config';
import { nativeModules } from './test/support/native-modules.ts';

export default defineConfig({
  plugins: [nativeModules],
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // A worker keeps its modules from one file to the next, so the machine is loaded and optimised once.
    isolate: false,
    // Generous, so that a slow machine fails no test: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

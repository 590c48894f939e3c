import { vi } from 'vitest';

// Each test file gets its own copy of the helpers and their data. What Node itself has loaded stays.
vi.resetModules();

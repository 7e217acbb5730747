import { check, CHECKS } from './checks.js';

await check({ ...CHECKS, format: 'prettier --check --log-level warn .' });

// Lets `npm start` work with no step before it. The process ends when the work does, and fails with it.
import { prepare } from './prepare.js';

await prepare();

/** Slow tests that repeat others at a larger size or in another setting run only with `npm run test:long`. */
export const skipsLong = !process.env.LONG_TESTS;

import { useEffect, useState } from 'react';

/** A hidden tab paints no frames. */
const LONGEST_WAIT_MS = 100;

/** Runs `work` once the next frame is on screen. Gives the function that calls it off. */
export function afterPaint(work: () => void): () => void {
  let timer = setTimeout(run, LONGEST_WAIT_MS);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(run);
  });
  function cancel(): void {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
  }
  function run(): void {
    cancel();
    work();
  }
  return cancel;
}

/** False until the component has been seen once. */
export function useIsPainted(): boolean {
  const [isPainted, setIsPainted] = useState(false);
  useEffect(() => afterPaint(() => setIsPainted(true)), []);
  return isPainted;
}

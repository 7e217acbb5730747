/** Times the cases in turns, so that a busy moment hits them alike. Gives each one's median and 90th percentile in ms. */
export async function measure(cases, { warmUps = 5, rounds = 21 } = {}) {
  const samples = cases.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, work] of cases.entries()) {
      const start = performance.now();
      await work();
      if (round >= 0) samples[index].push(performance.now() - start);
    }
  }
  return samples.map((times) => {
    const sorted = times.toSorted((first, second) => first - second);
    const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
    return { median: at(0.5), p90: at(0.9) };
  });
}

export const formatTiming = ({ median, p90 }) => `${median.toFixed(1)} ms (p90 ${p90.toFixed(1)})`;

export const median = (values) => values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];

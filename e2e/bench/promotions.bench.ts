import { calculate } from '../../src/engine/plugins/promotions/calculation/calculate.ts';
import { readCartRequest } from '../../src/engine/plugins/promotions/carts/request.ts';
import { resolveCart } from '../../src/engine/plugins/promotions/carts/resolve.ts';
import { allPromotions, promotionOf } from '../../src/engine/plugins/promotions/carts/stored-promotions.ts';
import { rulesOf } from '../../src/engine/plugins/promotions/rules/registry.ts';
import { startEngine } from '../support/engine.ts';
import { formatTiming, measure } from './measure.ts';
import { REQUEST, seed } from './promotions-data.ts';

export const title = 'A cart of 50 lines against the stored promotions';

const SIZES = [1000, 10_000];
const WAYS = { pure: 'Pure calculation', quiet: 'HTTP, `explain: false`', explained: 'HTTP, with every verdict' };

async function prepare(engine, size) {
  await seed(engine.ctx, size);
  const ctx = { ...engine.ctx, effectiveDate: new Date() };
  const [promotions, rules] = [(await allPromotions(ctx)).map(promotionOf), await rulesOf(ctx)];
  const { cart } = await resolveCart(ctx, readCartRequest(REQUEST), promotions, rules);
  const api = await engine.as('bench', 'Promotioner');
  const { totals, verdicts } = calculate(cart, promotions, rules);
  const post = (explain) => async () => {
    const { body } = await api.send('POST', '/api/CalculateCart()', { ...REQUEST, explain });
    if (body.Totals?.GrandTotal.Amount !== Number(totals.grandTotal))
      throw new Error(`The route and the calculation disagree: ${JSON.stringify(body).slice(0, 200)}`);
  };
  const applied = verdicts.filter(({ outcome }) => outcome === 'Applied').length;
  return { applied, pure: () => calculate(cart, promotions, rules), quiet: post(false), explained: post(true) };
}

const row = (name, [few, many], growth) => ({
  '': name,
  '1,000 promotions': few,
  '10,000 promotions': many,
  Growth: growth,
});

export async function run() {
  const engines = await Promise.all(SIZES.map(() => startEngine()));
  try {
    const scenes = [];
    for (const [index, size] of SIZES.entries()) scenes.push(await prepare(engines[index], size));
    const rows = [];
    for (const [way, name] of Object.entries(WAYS)) {
      const timings = await measure(scenes.map((scene) => scene[way]));
      rows.push(row(name, timings.map(formatTiming), `× ${(timings[1].median / timings[0].median).toFixed(1)}`));
    }
    return [
      ...rows,
      row(
        'Promotions that apply',
        scenes.map(({ applied }) => applied),
        '',
      ),
    ];
  } finally {
    await Promise.all(engines.map((engine) => engine.stop()));
  }
}

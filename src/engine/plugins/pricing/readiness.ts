import { addBlock, findEntityPolicy, type Holder, textOf } from '../../core/index.ts';
import { ITEM, PRICED_ELSEWHERE, readMarks, variantsOf } from '../catalog/index.ts';
import { CARD_POLICY } from './model.ts';

const namesCard = (holder: Holder): boolean => textOf(findEntityPolicy(holder, CARD_POLICY), 'PriceCardName') !== '';

export const markCardPrices = addBlock(readMarks, {
  name: 'Pricing.Marks',
  when: (_, { entity }) => entity.Type === ITEM && [entity, ...variantsOf(entity)].some(namesCard),
  run: (_, { marks }) => void marks.push({ name: PRICED_ELSEWHERE }),
});

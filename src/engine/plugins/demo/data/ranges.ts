import { ACCESSORIES } from './accessories.ts';
import { CLOTHING } from './clothing.ts';
import { FOOTWEAR } from './footwear.ts';
import { JACKETS } from './jackets.ts';
import { KITCHEN } from './kitchen.ts';
import { LIGHTING } from './lighting.ts';
import { PACKS } from './packs.ts';
import { SHELTER } from './shelter.ts';
import type { Range } from './types.ts';

export const RANGES: Range[] = [SHELTER, KITCHEN, LIGHTING, PACKS, FOOTWEAR, JACKETS, CLOTHING, ACCESSORIES].flat();

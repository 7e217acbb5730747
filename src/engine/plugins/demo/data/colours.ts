import type { Text } from './text.ts';

/** By the code that they have in a variant's id. */
export const COLOURS = {
  SL: { hex: '#587291', name: ['Slate', 'Schieferblau', 'Ardoise', 'スレート'] },
  MO: { hex: '#66804f', name: ['Moss', 'Moosgrün', 'Vert mousse', 'モスグリーン'] },
  RU: { hex: '#b5623a', name: ['Rust', 'Rostrot', 'Rouille', 'ラスト'] },
  NV: { hex: '#34486e', name: ['Navy', 'Marineblau', 'Bleu marine', 'ネイビー'] },
  CH: { hex: '#50555e', name: ['Charcoal', 'Anthrazit', 'Anthracite', 'チャコール'] },
  OC: { hex: '#d49c34', name: ['Ochre', 'Ocker', 'Ocre', 'オーカー'] },
  TE: { hex: '#2c8585', name: ['Teal', 'Petrol', 'Bleu canard', 'ティール'] },
  BE: { hex: '#9a3d56', name: ['Berry', 'Beere', 'Framboise', 'ベリー'] },
  SA: { hex: '#bfa77e', name: ['Sand', 'Sand', 'Sable', 'サンド'] },
  BR: { hex: '#80583a', name: ['Bark', 'Dunkelbraun', 'Écorce', 'ブラウン'] },
  ST: { hex: '#9aa4ae', name: ['Steel', 'Stahlgrau', 'Acier', 'スチール'] },
} satisfies Record<string, { hex: string; name: Text }>;

export type Colour = keyof typeof COLOURS;

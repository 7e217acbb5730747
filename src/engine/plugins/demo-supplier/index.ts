import type { Plugin } from '../../core/index.ts';
import { CATALOG_ID } from '../demo/index.ts';
import { defineProvider } from '../providers/index.ts';
import { SupplierSheet } from '../supplier-sheets/index.ts';

const PRICE_LIST = `Product ID,Name,Name (de-DE),Brand,Category,Price (USD),Description
SK-101,Skerry touring kayak,Tourenkajak Skerry,Skarvik,Boats > Kayaks,1290.00,A stable hull with two sealed hatches.
SK-102,Eider folding kayak,Faltkajak Eider,Skarvik,Boats > Kayaks,1640.00,Folds to the size of a suitcase.
SK-103,Tern tandem kayak,Zweierkajak Tern,Skarvik,Boats > Kayaks,1875.00,Two seats and a rudder.
SK-104,Puffin junior kayak,Kinderkajak Puffin,Skarvik,Boats > Kayaks,449.00,Short and easy to turn.
SK-111,Loon canoe,Kanu Loon,Skarvik,Boats > Canoes,1420.00,An open boat for three.
SK-112,Grebe solo canoe,Einerkanu Grebe,Skarvik,Boats > Canoes,1180.00,Easy to carry between lakes.
SK-201,Carbon kayak paddle,Kajakpaddel aus Carbon,Skarvik,Paddles,219.00,Splits in two.
SK-202,Ash canoe paddle,Stechpaddel aus Esche,Skarvik,Paddles,89.00,Oiled ash with a resin tip.
SK-301,Buoyancy aid,Schwimmhilfe,Skarvik,Safety,94.50,Cut high to clear the seat.
SK-302,Bilge pump,Lenzpumpe,Skarvik,Safety,27.90,It floats.
SK-303,Throw line,Wurfleine,Skarvik,Safety,34.00,Twenty metres of floating rope.
`;

const file = {
  name: 'skarvik.csv',
  stamp: () => Promise.resolve(''),
  read: () => Promise.resolve(Buffer.from(PRICE_LIST)),
};

/** An invented supplier's price list, under the demo's catalog. */
export const demoSupplierPlugin: Plugin = {
  name: 'demo-supplier',
  dependsOn: ['demo', 'providers', 'supplier-sheets'],
  blocks: [defineProvider(new SupplierSheet(file, { name: 'skarvik', label: 'Skarvik Boats', mount: CATALOG_ID }))],
};

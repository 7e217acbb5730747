export { ownCell, type OwnColumns, ownLayout, type OwnLayout, type OwnRow } from './own-layout.ts';

export { type OwnColumns, ownLayout, type OwnLayout, type OwnRow } from './own-layout.ts';
export { OpenQuestions } from './questions.ts';
export { readProducts } from './read-products.ts';
export { surveyFile } from './survey.ts';

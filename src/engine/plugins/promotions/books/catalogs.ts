import { defineAssignment } from '../../catalog/index.ts';
import { AUTHORS, BOOK } from '../model.ts';

export const bookCatalogs = defineAssignment({
  ownerType: BOOK,
  nameField: 'PromotionBookName',
  panel: 'PromotionBookCatalogs',
  paginate: 'PaginatePromotionBookCatalogs',
  rank: 210,
  roles: AUTHORS,
});

export const catalogsOfBook = bookCatalogs.catalogNames;

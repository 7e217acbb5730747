import type { View } from './types.ts';

const TERMS: Record<string, Record<string, string>> = {
  de: {
    Merchandising: 'Sortiment',
    Orders: 'Bestellungen',
    Customers: 'Kunden',
    Catalogs: 'Kataloge',
    'Display Name': 'Anzeigename',
  },
  fr: {
    Merchandising: 'Marchandisage',
    Orders: 'Commandes',
    Customers: 'Clients',
    Catalogs: 'Catalogues',
    'Display Name': 'Nom complet',
  },
  ja: { Merchandising: '商品管理', Orders: '注文', Customers: '顧客', Catalogs: 'カタログ', 'Display Name': '表示名' },
};

export const LANGUAGES = { en: 'English', 'de-DE': 'Deutsch', 'fr-FR': 'Français', 'ja-JP': '日本語' };

export function translate(view: View, language: string): View {
  const terms = TERMS[language.slice(0, 2).toLowerCase()] ?? {};
  return JSON.parse(JSON.stringify(view), (key, value) => (key === 'DisplayName' ? (terms[value] ?? value) : value));
}

import { choices, property, REQUIRED } from '../build.ts';
import type { Values } from '../types.ts';

const REGIONS: Record<string, Record<string, string>> = {
  US: { OR: 'Oregon', VT: 'Vermont' },
  CA: { ON: 'Ontario', QC: 'Quebec' },
};

export const countryField = (value: string | null = '') =>
  property('Country', value, { ...REQUIRED, ...choices({ US: 'United States', CA: 'Canada' }) });

export const addressFields = (known: Values) =>
  Object.entries({
    AddressName: REQUIRED,
    FirstName: {},
    LastName: {},
    Address1: REQUIRED,
    Address2: {},
    City: REQUIRED,
    State: { ...REQUIRED, ...choices(REGIONS[known.Country ?? ''] ?? {}) },
    ZipPostalCode: REQUIRED,
    PhoneNumber: {},
  }).map(([name, more]) => property(name, known[name] ?? null, more));

/** Engines have about 1,300 icon names. Any word of a name can select one of the shell's drawings. */
const ICON_WORDS = {
  add: 'add plus new',
  edit: 'edit pencil pen',
  delete: 'delete remove garbage trash minus',
  search: 'search magnifying find',
  up: 'up',
  down: 'down',
  copy: 'copy duplicate documents',
  link: 'link chain relationship relationships graph branch',
  languages: 'languages language translate dictionary',
  boxes: 'cube cubes box boxes package packages barrel',
  warehouse: 'warehouse forklift pallet barcode',
  money: 'money moneybag coin coins currency dollar euro banknote calculator card',
  percent: 'percent gift megaphone ticket',
  tag: 'tag tags label',
  cart: 'cart basket shopping store',
  list: 'list clipboard receipt invoice document table spreadsheet',
  people: 'user users users2 users3 person people customer',
  chart: 'chart',
  dashboard: 'dashboard gauge home window',
  settings: 'gear gearwheel gearwheels settings tools wrench',
  puzzle: 'puzzle piece pieces plug',
  check: 'check checks ok approve',
  close: 'close cancel error stop hand',
  undo: 'undo history refresh',
  upload: 'upload import',
  download: 'download export',
  calendar: 'calendar clock',
  folder: 'folder folders',
  image: 'image photo picture',
  globe: 'earth globe',
  book: 'book books',
  truck: 'truck delivery',
  eye: 'eye view preview',
  inbox: 'inbox mail',
} as const;

export type Glyph = keyof typeof ICON_WORDS;

const GLYPH_BY_WORD = new Map(
  Object.entries(ICON_WORDS).flatMap(([glyph, words]) =>
    words.split(' ').map((word) => [word, glyph as Glyph] as const),
  ),
);

export function glyphOf(iconName: string): Glyph | undefined {
  return iconName
    .toLowerCase()
    .split(/[_-]/)
    .map((word) => GLYPH_BY_WORD.get(word))
    .find(Boolean);
}

/** What the shell draws on purpose. A test holds these lists to the shell's registries. */
export const KNOWN_HINTS = [
  'Flat',
  'Table',
  'List',
  'Search',
  'Grid',
  'Sheet',
  'MediaPicker',
  'BraintreePayment',
  'Gallery',
  'Preview',
  'Tree',
  'Checklist',
  'Timeline',
  'Diagram',
  'Diff',
  'Queue',
  'Parameters',
  'Schedule',
  'Review',
  'Mapping',
  'Figures',
];

export const KNOWN_UI_TYPES = [
  ...[
    'SelectList',
    'Dropdown',
    'Options',
    'Autocomplete',
    'Tags',
    'MultiLine',
    'Password',
    'RichText',
    'Html',
    'List',
    'FullDateTime',
  ],
  ...['EntityLink', 'ItemLink', 'SubItemLink', 'DownloadCsv', 'Sortable', 'Product', 'Badge', 'Image', 'Images'],
  ...['File', 'Progress', 'Picture', 'Reference', 'Address', 'Link', 'Group', 'EntryList'],
];

export const KNOWN_ORIGINAL_TYPES = [
  ...['String', 'Boolean', 'Int16', 'Int32', 'Int64', 'Decimal', 'Double', 'Single', 'Money'],
  ...['DateTimeOffset', 'DateTime', 'DateOnly', 'List', 'Html'],
];

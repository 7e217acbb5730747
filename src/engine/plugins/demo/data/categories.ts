import type { Text } from './text.ts';

export interface CategoryData {
  parent?: string;
  name: Text;
  description: Text;
}

/** Parents come before their children. */
export const CATEGORIES = {
  Camping: {
    name: ['Camping', 'Camping', 'Camping', 'キャンプ'],
    description: [
      'Everything for a night outside.',
      'Alles für eine Nacht im Freien.',
      'Tout pour passer la nuit dehors.',
      '外で過ごす夜に必要なものすべて。',
    ],
  },
  Tents: {
    parent: 'Camping',
    name: ['Tents', 'Zelte', 'Tentes', 'テント'],
    description: [
      'From solo shelters to family tents.',
      'Vom Solozelt bis zum Familienzelt.',
      'De l’abri solo à la tente familiale.',
      'ソロ用からファミリー用まで。',
    ],
  },
  Sleeping: {
    parent: 'Camping',
    name: ['Sleeping', 'Schlafen', 'Couchage', '寝具'],
    description: [
      'Warmth from above and below.',
      'Wärme von oben und unten.',
      'De la chaleur dessus comme dessous.',
      '上からも下からも暖かく。',
    ],
  },
  SleepingBags: {
    parent: 'Sleeping',
    name: ['Sleeping bags', 'Schlafsäcke', 'Sacs de couchage', '寝袋'],
    description: [
      'Down and synthetic, for every season.',
      'Daune und Kunstfaser für jede Jahreszeit.',
      'Duvet ou synthétique, pour chaque saison.',
      '季節で選べるダウンと化繊。',
    ],
  },
  SleepingMats: {
    parent: 'Sleeping',
    name: ['Sleeping mats', 'Isomatten', 'Matelas', 'スリーピングマット'],
    description: [
      'Comfort on hard, cold ground.',
      'Komfort auf hartem, kaltem Boden.',
      'Du confort sur sol dur et froid.',
      '硬く冷たい地面でも快適に。',
    ],
  },
  CampKitchen: {
    parent: 'Camping',
    name: ['Camp kitchen', 'Campingküche', 'Cuisine de camp', 'キャンプキッチン'],
    description: [
      'A hot meal, wherever you stop.',
      'Eine warme Mahlzeit bei jeder Rast.',
      'Un repas chaud à chaque étape.',
      'どこでも温かい食事を。',
    ],
  },
  Stoves: {
    parent: 'CampKitchen',
    name: ['Stoves', 'Kocher', 'Réchauds', 'バーナー'],
    description: [
      'Gas stoves for one or for a group.',
      'Gaskocher für Solotouren und Gruppen.',
      'Réchauds à gaz, en solo ou en groupe.',
      'ソロにもグループにも使えるガスバーナー。',
    ],
  },
  Cookware: {
    parent: 'CampKitchen',
    name: ['Cookware', 'Kochgeschirr', 'Popotes', 'クッカー'],
    description: [
      'Pots that pack small.',
      'Töpfe mit kleinem Packmaß.',
      'Des popotes peu encombrantes.',
      '小さく収まるクッカー。',
    ],
  },
  Drinkware: {
    parent: 'CampKitchen',
    name: ['Bottles and mugs', 'Flaschen und Becher', 'Gourdes et tasses', 'ボトル・マグ'],
    description: [
      'For cold water and hot coffee.',
      'Für kaltes Wasser und heißen Kaffee.',
      'Pour l’eau fraîche et le café chaud.',
      '冷たい水にも熱いコーヒーにも。',
    ],
  },
  Lighting: {
    parent: 'Camping',
    name: ['Lighting', 'Beleuchtung', 'Éclairage', 'ライト'],
    description: [
      'Headlamps and lanterns.',
      'Stirnlampen und Laternen.',
      'Lampes frontales et lanternes.',
      'ヘッドランプとランタン。',
    ],
  },
  Furniture: {
    parent: 'Camping',
    name: ['Camp furniture', 'Campingmöbel', 'Mobilier de camping', 'キャンプ家具'],
    description: [
      'Somewhere to sit at the end of the day.',
      'Ein Sitzplatz am Ende des Tages.',
      'De quoi s’asseoir en fin de journée.',
      '一日の終わりにくつろぐ場所を。',
    ],
  },
  Packs: {
    name: ['Packs', 'Rucksäcke und Taschen', 'Sacs', 'バックパック・バッグ'],
    description: [
      'For an afternoon or a month away.',
      'Für einen Nachmittag oder einen ganzen Monat.',
      'Pour un après-midi ou un mois de voyage.',
      '半日の散策からひと月の旅まで。',
    ],
  },
  Daypacks: {
    parent: 'Packs',
    name: ['Daypacks', 'Tagesrucksäcke', 'Sacs à la journée', 'デイパック'],
    description: [
      'Packs of up to 35 litres.',
      'Rucksäcke bis 35 Liter.',
      'Des sacs jusqu’à 35 litres.',
      '35リットルまでのバックパック。',
    ],
  },
  TrekkingPacks: {
    parent: 'Packs',
    name: ['Trekking packs', 'Trekkingrucksäcke', 'Sacs de trekking', '大型ザック'],
    description: [
      'Room for several days on foot.',
      'Platz für mehrere Tage zu Fuß.',
      'De la place pour plusieurs jours de marche.',
      '数日間の山歩きに十分な容量。',
    ],
  },
  Duffels: {
    parent: 'Packs',
    name: [
      'Duffels and dry bags',
      'Reisetaschen und Packsäcke',
      'Sacs de voyage et sacs étanches',
      'ダッフル・ドライバッグ',
    ],
    description: [
      'Gear arrives dry and in one piece.',
      'So kommt die Ausrüstung trocken und heil an.',
      'Le matériel arrive sec et intact.',
      '装備を濡らさず安全に運びます。',
    ],
  },
  Footwear: {
    name: ['Footwear', 'Schuhe', 'Chaussures', 'フットウェア'],
    description: [
      'A good day starts with the right fit.',
      'Ein guter Tag beginnt mit der richtigen Passform.',
      'Une bonne journée commence bien chaussé.',
      '快適な一日は足に合う靴から。',
    ],
  },
  Boots: {
    parent: 'Footwear',
    name: ['Hiking boots', 'Wanderstiefel', 'Chaussures de randonnée', '登山靴'],
    description: [
      'Support for rough ground.',
      'Halt in rauem Gelände.',
      'Du maintien en terrain accidenté.',
      '荒れた道でも足元を支えます。',
    ],
  },
  TrailShoes: {
    parent: 'Footwear',
    name: ['Trail shoes', 'Trailschuhe', 'Chaussures de trail', 'トレイルシューズ'],
    description: [
      'Low, light and quick.',
      'Flach, leicht und schnell.',
      'Basses, légères et rapides.',
      '軽快に歩けるローカット。',
    ],
  },
  Socks: {
    parent: 'Footwear',
    name: ['Socks', 'Socken', 'Chaussettes', 'ソックス'],
    description: [
      'The cheapest cure for blisters.',
      'Das günstigste Mittel gegen Blasen.',
      'Le meilleur remède contre les ampoules.',
      '靴ずれ対策の第一歩。',
    ],
  },
  Clothing: {
    name: ['Clothing', 'Bekleidung', 'Vêtements', 'ウェア'],
    description: [
      'Layers for any forecast.',
      'Schichten für jedes Wetter.',
      'Des couches pour tous les temps.',
      'どんな天気にも対応するレイヤリング。',
    ],
  },
  Jackets: {
    parent: 'Clothing',
    name: ['Jackets', 'Jacken', 'Vestes', 'ジャケット'],
    description: [
      'Rain shells, down and fleece.',
      'Regenjacken, Daune und Fleece.',
      'Imperméables, doudounes et polaires.',
      'レインウェア、ダウン、フリース。',
    ],
  },
  Tops: {
    parent: 'Clothing',
    name: ['Tops', 'Oberteile', 'Hauts', 'トップス'],
    description: [
      'T-shirts and base layers.',
      'T-Shirts und Funktionsshirts.',
      'T-shirts et premières couches.',
      'Tシャツとベースレイヤー。',
    ],
  },
  Trousers: {
    parent: 'Clothing',
    name: ['Trousers and shorts', 'Hosen und Shorts', 'Pantalons et shorts', 'パンツ・ショーツ'],
    description: [
      'Cut for long strides.',
      'Für große Schritte geschnitten.',
      'Coupés pour les grandes enjambées.',
      '足さばきのよいカッティング。',
    ],
  },
  HatsAndGloves: {
    parent: 'Clothing',
    name: ['Hats and gloves', 'Mützen und Handschuhe', 'Bonnets, casquettes et gants', '帽子・手袋'],
    description: [
      'Small things that make the day.',
      'Kleinigkeiten, die viel ausmachen.',
      'Les petits plus qui changent tout.',
      '快適さを左右する小物たち。',
    ],
  },
  Kits: {
    name: ['Kits', 'Sets', 'Kits', 'セット'],
    description: [
      'Gear that belongs together, for less.',
      'Was zusammengehört, zum Setpreis.',
      'Du matériel assorti, à prix réduit.',
      '相性のよい道具をお得なセットで。',
    ],
  },
  WinterEssentials: {
    name: ['Winter essentials', 'Winterausrüstung', 'Essentiels de l’hiver', '冬の必需品'],
    description: [
      'Our picks for short days and cold nights.',
      'Unsere Auswahl für kurze Tage und kalte Nächte.',
      '',
      '',
    ],
  },
} satisfies Record<string, CategoryData>;

export type CategoryName = keyof typeof CATEGORIES;

/** It lists the products with this tag, each of which has its own category too. */
export const SEASONAL = { category: 'WinterEssentials', tag: 'winter' } as const;

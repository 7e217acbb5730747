/** Made-up products in the layouts of other programs. */

export const SHOPIFY = `Title,URL handle,Description,Vendor,Product category,Type,Tags,Published on online store,Status,SKU,Barcode,Option1 name,Option1 value,Option2 name,Option2 value,Price,Compare-at price,Cost per item,Inventory quantity,Weight value (grams),Weight unit for display,Product image URL,Image position,Variant image URL
Ridge tent,ridge-tent,Two doors.,Northmark,Outdoors > Tents,Shelter,"camp, light",TRUE,active,,012345678905,Colour,Moss,Season,3,349.00,,120,4,1850,kg,https://img.example/t1.jpg,1,https://img.example/moss.jpg
,ridge-tent,,,,,,,,RT-4,,,Sand,,4,1399.00,,150,2,2100,kg,"https://img.example/w_90,h_90/t3.jpg",3,
,ridge-tent,,,,,,,,,,,,,,,,,,,,https://img.example/t2.jpg,2,
Tin cup,tin-cup,,Northmark,,,,FALSE,draft,CUP-1,,Title,Default Title,,,6.50,,,30,90,g,,,
`;

export const MAGENTO = `sku,store_view_code,attribute_set_code,product_type,categories,name,description,weight,product_online,price,base_image,small_image,additional_images,additional_attributes,qty,configurable_variations
MH01-S-Black,,Top,simple,,Crag hoodie-S-Black,,1.000000,1,52.000000,,,,"color=Black,size=S",100.0000,
MH01-M-Black,,Top,simple,,Crag hoodie-M-Black,,1.250000,2,54.000000,,,,"color=Black,size=M",0.0000,
MH01,,Top,configurable,"Default Category/Men/Tops,Default Category/Women/Tops,Default Category",Crag hoodie,Warm &amp; soft,,1,,/m/h/1.jpg,/m/h/1.jpg,"/m/h/2.jpg,/m/h/3.jpg","material=Wool, boiled,eco_collection=No",,"sku=MH01-S-Black,size=S,color=Black|sku=MH01-M-Black,size=M,color=Black"
MH01,de_store,Top,configurable,,Fels-Kapuzenpulli,,,,,,,,,,
MH01,italian,Top,configurable,,Felpa,,,,,,,,,,
24-MB01,,Bag,simple,Default Category/Gear/Bags\\/Packs,Day duffle,,,1,34.000000,,,,,12.0000,
`;

export const MAGENTO_LINES = `sku,name,price,category,size,color,qty
24-MB01,Day duffle,34,"Gear
Bags, packs",,,100
WS03,Trail tee,29,Tees,"XS
S","Blue
Light Red",
`;

export const AKENEO = `code;sku;family;family_variant;parent;categories;enabled;name-en_US;name-fr_FR;description-de_DE-ecommerce;price-ecommerce-EUR;color;size;weight;weight-unit;ean
polo;;clothing;by_color_size;;summer,men;;Polo;Polo piqué;Aus Baumwolle;;;;;;
polo_red;;clothing;by_color_size;polo;;;;;;19.5;red;;;;
;polo_red_s;clothing;;polo_red;;1;;;;;;s;0.2500;KILOGRAM;4006381333931
;polo_red_m;clothing;;polo_red;;0;;;;21;;m;;;
`;

export const VENDURE = `name         , slug        , description , assets          , facets                                       , optionGroups      , optionValues , sku        , price   , taxCategory, stockOnHand, trackInventory, variantAssets, variantFacets
Field laptop , field-laptop, "Thin, fast", a.jpg|b.jpg     , category:Computers|brand:Quill|use:travel    , "screen size|RAM" , "13 inch|8GB", L13        , 1299.00 , standard   , 100        , false         ,              ,
             ,             ,             ,                 ,                                              ,                   , "15 inch|8GB", L15        , 1399.00 , standard   , 50         , false         , c.jpg        ,
Desk mouse   , desk-mouse  ,             ,                 ,                                              ,                   ,              , 834444     , 18.99   , standard   , 7          , false         ,              , color:black
Cafe chair   , cafe-chair  ,             ,                 ,                                              , color             , mint         , 404.038.96 , 100.00  , standard   , 1          , false         ,              ,
             ,             ,             ,                 ,                                              ,                   , pearl        , 404.038.96 , 100.00  , standard   , 2          , false         ,              ,
`;

export const WOOCOMMERCE_GERMAN = `ID,Typ,Artikelnummer,Name,Beschreibung,Regulärer Preis,Kategorien,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e),Attribut 2 Name,Attribut 2 Wert(e)
5,variable,,Mütze,Warm.\\nWeich.,,"Kleidung > Mützen\\, Hüte, Damen/Herren",,Farbe,"Rot, Blau",Werkstoff,Wolle
6,variation,M-R,Mütze - Rot,,"12,50",,id:5,Farbe,Rot,,
7,variation,M-X,Mütze - Grün,,"12,50",,id:99,Farbe,Grün,,
`;

/** One sheet in four languages, each with the habits of its country. */
export const PLAIN = {
  en: `Item No.,Product name,Category,Colour,Price €,Qty,Weight (kg),EAN,Published,Launch date
00417,Föhn mat,Men > Shoes,Red,"1,249.00","1,200",0.75,0012345678905,Yes,"March 14, 2027"
404.038.96,Stove,Women > Shoes,,19.99,8,1.250,,no,3/4/2027
K-3,Cord,,,0.43,,,,,12/31/2027
`,
  de: `Art.-Nr.;Bezeichnung;Warengruppe;Farbe;Preis (EUR);Bestand;Gewicht in kg;EAN;Aktiv;Verkaufsstart
00417;Föhn mat;Men > Shoes;Red;1.249,- €;1.200 Stk.;0,75;0012345678905;ja;14. März 2027
404.038.96;Stove;Women > Shoes;;19,99;8;1,250;;NEIN;04.03.2027
K-3;Cord;;;0,43;;;;;31.12.2027
`,
  fr: `Référence;Désignation;Catégorie;Couleur;Prix TTC en euros;Quantité;Poids;Code-barres;Publié;Date de lancement
00417;Föhn mat;Men › Shoes;Red;1\u202f249,00\u00a0€;1 200;0,75 kg;0 012345 678905;oui;dimanche 14 mars 2027
404.038.96;Stove;Women › Shoes;;19,99;8;1,250 kg;;non;04/03/2027
K-3;Cord;;;0,43;;;;;31/12/2027
`,
  ja: `商品コード,商品名,カテゴリ,カラー,価格（ユーロ）,在庫数,重量（ｋｇ）,ＪＡＮコード,公開,発売日
００４１７,Föhn mat,Men ＞ Shoes,Red,１，２４９,１２００個,０．７５,0012345678905,はい,２０２７年３月１４日(日)
404.038.96,Stove,Women ＞ Shoes,,19.99,8,1.250,,いいえ,2027/3/4
K-3,Cord,,,0.43,,,,,令和9年12月31日
`,
};

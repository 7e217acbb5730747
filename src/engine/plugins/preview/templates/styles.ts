import { Html } from '../html.ts';

export const STYLES = new Html(`
* { box-sizing: border-box }
body { margin: 0; min-height: 100vh; display: flex; flex-direction: column; background: #fff; color: #1f2421;
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: inherit; text-decoration: none }
a:hover { text-decoration: underline }
ol, ul { list-style: none; margin: 0; padding: 0 }
header, main, footer { padding-inline: max(20px, 50vw - 580px) }
header { display: flex; flex-wrap: wrap; gap: 4px 40px; align-items: baseline; padding-block: 18px; border-bottom: 1px solid #e6e3dc }
header nav { display: flex; gap: 24px; overflow-x: auto; white-space: nowrap; font-size: 15px }
header nav a { padding-block: 6px }
header [aria-current=true] { box-shadow: inset 0 -2px #24483a; font-weight: 600 }
main { flex: 1; padding-bottom: 56px }
footer { padding-block: 28px; background: #24483a; color: #fff }
.logo, h1, h2, footer { font-family: Georgia, serif }
.logo { font-size: 24px; font-weight: 700; color: #24483a }
h1 { margin: 0 0 8px; font-size: 36px; line-height: 1.2; font-weight: 400 }
h2 { margin: 48px 0 16px; font-weight: 400 }
h2.label { margin: 24px 0 0; font: 600 14px system-ui, sans-serif }
.crumbs ol { display: flex; flex-wrap: wrap; padding-block: 18px; font-size: 14px; color: #5d645f }
.crumbs li + li::before { content: '/'; margin-inline: 8px }
.text { max-width: 65ch; margin: 12px 0; color: #454c47; white-space: pre-line }
.quiet { color: #5d645f; font-size: 14px }
.brand { margin: 0; color: #5d645f; font-size: 12px; letter-spacing: .08em; text-transform: uppercase }
p.brand { margin-bottom: 8px }
.sale { color: #b3261e }
.price { margin: 0; font-size: 24px }
.chips { display: flex; flex-wrap: wrap; gap: 8px; margin-block: 12px }
.chips a { padding: 7px 14px; border: 1px solid #cfcbc1; border-radius: 20px; font-size: 14px }
.chips [aria-current=true] { border-color: #24483a; background: #24483a; color: #fff }
.cards { display: grid; grid-template-columns: repeat(4, 1fr); gap: 32px 20px }
.cards a { display: grid; gap: 2px }
.cards .photo { margin-bottom: 8px }
.photo { display: grid; place-items: center; position: relative; aspect-ratio: 1; overflow: hidden; border-radius: 10px;
  background: #f4f2ed; color: #5d645f; font-size: 14px }
.photo img { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: contain }
.photo img:not([src]) { opacity: 0 }
.product { display: grid; grid-template-columns: 1fr 1fr; gap: 24px 56px; align-items: start }
.gallery { display: grid; grid-template-columns: repeat(4, 1fr); gap: 10px }
.gallery > :first-child { grid-column: 1 / -1 }
.buy { margin: 24px 0 0; padding: 14px; border-radius: 8px; background: #24483a; color: #fff; font-weight: 600; text-align: center }
@media (max-width: 900px) { .cards { grid-template-columns: repeat(3, 1fr) } .product { column-gap: 28px } h1 { font-size: 28px } }
@media (max-width: 600px) { .cards { grid-template-columns: 1fr 1fr; gap: 24px 12px } .product { grid-template-columns: 1fr } }
`);

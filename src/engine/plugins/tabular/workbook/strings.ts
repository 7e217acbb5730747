import { TABLE_LIMITS, unreadable } from '../limits.ts';
import type { Package, XmlListener } from './package.ts';

/** Gathers a string's runs, without the phonetic guides that Japanese Excel stores with them. */
export class StringBuilder {
  private gathered = '';
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    else if (name === 't') this.isInText = !this.isInGuide;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    else if (name === 't') this.isInText = false;
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    return finishString(text);
  }
}

export function finishString(text: string): string {
  const plain = text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  // A copy: a slice would keep its whole chunk of XML in memory.
  return ` ${plain}`.slice(1);
}

export async function readSharedStrings(parts: Package, path: string, pause: XmlListener['pause']): Promise<string[]> {
  const strings: string[] = [];
  const builder = new StringBuilder();
  await parts.read(path, {
    open: (name) => builder.open(name),
    text: (text) => builder.text(text),
    close(name) {
      if (name !== 'si') builder.close(name);
      else if (strings.push(builder.take()) > TABLE_LIMITS.cells) {
        throw unreadable('TooManyCells', { max: TABLE_LIMITS.cells });
      }
    },
    pause,
  });
  return strings;
}

import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { decodeList } from '../../../protocol/values.ts';
import { Button } from '../../ui/button.tsx';
import { downloadCsv } from '../../ui/download.ts';
import { toCsv, withoutFormulas } from '../csv.ts';
import type { DisplayProps } from './display.tsx';

/** `content` is a list, to save one entry to a line, or the file's text. */
export function DownloadButton({ name, content }: { name: string; content: string[] | string }): ReactNode {
  const { t, i18n } = useTranslation();
  const isText = typeof content === 'string';
  const csv = (): string =>
    isText
      ? withoutFormulas(content)
      : toCsv(
          content.map((entry) => [entry]),
          i18n.language,
        );
  return (
    <Button variant="text" onClick={() => downloadCsv(name, csv())}>
      <Download />
      {isText ? t('fields.downloadFile') : t('fields.download', { count: content.length })}
    </Button>
  );
}

export function DownloadDisplay({ property }: DisplayProps): ReactNode {
  const value = property.Value ?? '';
  return <DownloadButton name={property.DisplayName} content={decodeList(value) ?? value} />;
}

import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { decodeList } from '../../../protocol/values.ts';
import { Button } from '../../ui/button.tsx';
import { downloadCsv } from '../../ui/download.ts';
import { toCsv } from '../csv.ts';
import type { DisplayProps } from './display.tsx';

export function DownloadButton({ name, entries }: { name: string; entries: string[] }): ReactNode {
  const { t, i18n } = useTranslation();
  return (
    <Button
      variant="text"
      onClick={() =>
        downloadCsv(
          name,
          toCsv(
            entries.map((entry) => [entry]),
            i18n.language,
          ),
        )
      }
    >
      <Download />
      {t('fields.download', { count: entries.length })}
    </Button>
  );
}

export function DownloadDisplay({ property }: DisplayProps): ReactNode {
  const value = property.Value ?? '';
  return (
    <DownloadButton name={property.DisplayName} entries={decodeList(value) ?? value.split(/\r?\n/).filter(Boolean)} />
  );
}

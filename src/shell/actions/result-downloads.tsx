import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Command } from '../../protocol/types.ts';
import { humanize } from '../../protocol/views.ts';
import { DownloadButton } from '../fields/display/download-display.tsx';
import { Button } from '../ui/button.tsx';
import { DialogBody, DialogFooter } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((entry) => typeof entry === 'string');

/** Lists of codes in a result, which the engine may never show again. */
export function downloadsIn({ Models }: Command): [name: string, entries: string[]][] {
  return Models.flatMap((model) => Object.entries(model)).filter(
    (field): field is [string, string[]] => /codes$/i.test(field[0]) && isTextList(field[1]),
  );
}

export function ResultDownloads({ result, onClose }: { result: Command; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      <DialogBody>
        {downloadsIn(result).map(([name, entries]) => (
          <Notice key={name} tone="positive" buttons={<DownloadButton name={humanize(name)} content={entries} />}>
            {[t('actions.downloadReady'), ...result.Messages.map(({ Text }) => Text)].join('\n')}
          </Notice>
        ))}
      </DialogBody>
      <DialogFooter>
        <Button data-command="close" autoFocus onClick={onClose}>
          {t('common.close')}
        </Button>
      </DialogFooter>
    </>
  );
}

import { Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { compareDecimals } from '../../../protocol/decimal.ts';
import { readTypedNumber } from '../../../protocol/typed-number.ts';
import { useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import inputs from '../../ui/input.module.css';
import { showToast } from '../../ui/toasts.tsx';
import styles from './sheet.module.css';
import type { Saver } from './use-save.ts';
import type { Sheet } from './use-sheet.ts';

function RaiseForm({ sheet }: { sheet: Sheet }): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const id = useId();
  const [text, setText] = useState('');
  const [isWrong, setIsWrong] = useState(false);
  return (
    <form
      className={styles.raise}
      onSubmit={(event) => {
        event.preventDefault();
        const reading = readTypedNumber(text.replace(/[%％]/, '').trim(), formats.locale);
        const isSound = 'value' in reading && compareDecimals(reading.value, -100) >= 0;
        setIsWrong(!isSound);
        if (isSound) sheet.raise(reading.value);
      }}
    >
      <div className={classes(inputs.box, inputs.number)}>
        <input
          aria-label={t('sheet.percent')}
          aria-invalid={isWrong}
          aria-describedby={isWrong ? id : undefined}
          autoComplete="off"
          data-percent
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <span className="muted">%</span>
      </div>
      <Button type="submit" data-command="raise">
        {t('sheet.raise')}
      </Button>
      {isWrong && (
        <p id={id} role="alert" className={inputs.error}>
          {t('sheet.notAPercent', { example: formats.number('2.5') })}
        </p>
      )}
    </form>
  );
}

export function Toolbar({
  sheet,
  saver,
  submitLabel,
}: {
  sheet: Sheet;
  saver: Saver;
  submitLabel?: string;
}): ReactNode {
  const { t } = useTranslation();
  const { store } = sheet;
  const count = Object.keys(store.edits).length;
  const when = (isPossible: boolean, command: string, run: () => unknown): object => ({
    'data-command': command,
    'aria-disabled': !isPossible || saver.isBusy,
    onClick: () => saver.isBusy || (isPossible ? run() : showToast(t('sheet.noChanges'), 'neutral')),
  });
  const named = (key: 'sheet.undo' | 'sheet.redo'): object => ({ 'aria-label': t(key), title: t(key) });
  return (
    <div className={styles.toolbar}>
      <Button variant="quiet" {...named('sheet.undo')} {...when(store.past.length > 0, 'undo', store.undo)}>
        <Undo2 />
      </Button>
      <Button variant="quiet" {...named('sheet.redo')} {...when(store.future.length > 0, 'redo', store.redo)}>
        <Redo2 />
      </Button>
      <Button {...when(true, 'fill-down', sheet.fillDown)}>{t('sheet.fillDown')}</Button>
      {sheet.columns.some(({ property }) => property.OriginalType.endsWith('Money')) && <RaiseForm sheet={sheet} />}
      <p role="status" className={styles.count} data-unsaved={count}>
        {saver.isBusy
          ? t('sheet.progress', saver.progress)
          : count > 0
            ? t('sheet.unsaved', { count })
            : t('sheet.rows', { count: sheet.rows.length })}
      </p>
      {count > 0 && (
        <Button variant="text" {...when(true, 'discard', store.discard)}>
          {t('drafts.discard')}
        </Button>
      )}
      <Button {...when(count > 0, 'save', () => saver.save(false))}>{t('sheet.save')}</Button>
      {submitLabel && (
        <Button variant="primary" {...when(count + saver.waiting.length > 0, 'submit', () => saver.save(true))}>
          {submitLabel}
        </Button>
      )}
    </div>
  );
}

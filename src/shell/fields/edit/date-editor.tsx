import { CalendarDays } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Day, MIDNIGHT } from '../../../protocol/dates.ts';
import { dayAsTyped, readTypedDate, wallTimeAsTyped } from '../../../protocol/typed-date.ts';
import { useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import styles from '../../ui/input.module.css';
import { onDemand } from '../../ui/on-demand.tsx';
import type { Editor, InputProps } from './editor.ts';
import { dateAsText, dateExample, hasTypedTime, readDate, takesDay } from './read-date.ts';

const CalendarPopover = onDemand(async () => (await import('./calendar-popover.tsx')).CalendarPopover);

function DateInput({ property, text, onChange, control }: InputProps): ReactNode {
  const { t } = useTranslation();
  const { locale, timeZone } = useFormats();
  const box = useRef<HTMLDivElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const reading = readTypedDate(text, locale);
  const typed = 'value' in reading ? reading.value : undefined;
  const hasTime = !takesDay(property) || hasTypedTime(text);

  const pick = ({ year, month, day }: Day): void => {
    const time = { ...MIDNIGHT, ...typed, year, month, day };
    onChange(hasTime ? wallTimeAsTyped(time, locale) : dayAsTyped(time, locale));
    setIsOpen(false);
  };

  return (
    <>
      <div ref={box} className={classes(styles.box, styles.short)}>
        <input
          {...control}
          autoComplete="off"
          placeholder={t('fields.example', { example: dateExample(property, locale) })}
          value={text}
          onChange={(event) => onChange(event.target.value)}
        />
        <Button
          variant="quiet"
          aria-label={t('fields.openCalendar')}
          aria-haspopup="dialog"
          onPointerEnter={CalendarPopover.preload}
          onClick={() => setIsOpen(true)}
        >
          <CalendarDays />
        </Button>
      </div>
      {hasTime && <p className={styles.help}>{t('fields.inZone', { zone: timeZone.replaceAll('_', ' ') })}</p>}
      {isOpen && <CalendarPopover anchor={box} day={typed} onPick={pick} onClose={() => setIsOpen(false)} />}
    </>
  );
}

export const dateEditor: Editor = { Input: DateInput, toText: dateAsText, toWire: readDate };

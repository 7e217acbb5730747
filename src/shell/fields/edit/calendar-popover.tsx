import { CalendarDate } from '@internationalized/date';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import { Button, Calendar, CalendarCell, CalendarGrid, Heading, Popover } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { Day } from '../../../protocol/dates.ts';
import { buttonClass } from '../../ui/button.tsx';
import popover from '../../ui/popover.module.css';
import styles from './editors.module.css';

interface CalendarPopoverProps {
  anchor: RefObject<HTMLElement | null>;
  day: Day | undefined;
  onPick: (day: Day) => void;
  onClose: () => void;
}

/** It is drawn outside the dialog, which therefore cannot clip it. */
export function CalendarPopover({ anchor, day, onPick, onClose }: CalendarPopoverProps): ReactNode {
  const { t } = useTranslation();
  return (
    <Popover
      isOpen
      onOpenChange={onClose}
      triggerRef={anchor}
      placement="bottom start"
      aria-label={t('fields.calendar')}
      className={popover.popover}
    >
      <Calendar
        autoFocus
        value={day ? new CalendarDate(day.year, day.month, day.day) : null}
        onChange={onPick}
        className={styles.calendar}
      >
        <div>
          <Button slot="previous" className={buttonClass('quiet')}>
            <ChevronLeft />
          </Button>
          <Heading />
          <Button slot="next" className={buttonClass('quiet')}>
            <ChevronRight />
          </Button>
        </div>
        <CalendarGrid>{(date) => <CalendarCell date={date} className={styles.day} />}</CalendarGrid>
      </Calendar>
    </Popover>
  );
}

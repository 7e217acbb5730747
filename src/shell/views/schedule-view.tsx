import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { decodeInstant } from '../../protocol/dates.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { findProperty, valueOf, visibleProperties } from '../../protocol/views.ts';
import { Display } from '../fields/display/display.tsx';
import { isBlank } from '../fields/plain-text.ts';
import { useFormats } from '../shell-context.ts';
import { Panel } from './panel.tsx';
import styles from './schedule.module.css';
import type { ViewProps } from './view.tsx';

const DAY = 86_400_000;
const MOST_TICKS = 7;

const timeOf = (view: EntityView, name: string): number | undefined => decodeInstant(valueOf(view, name))?.getTime();

function ticksBetween(from: number, to: number): number[] {
  const days = Math.max(1, Math.round((to - from) / DAY));
  const step = (days <= MOST_TICKS ? 1 : 7 * Math.ceil(days / 7 / MOST_TICKS)) * DAY;
  return Array.from({ length: Math.floor((to - from) / step - 0.5) + 1 }, (_, index) => from + index * step);
}

/** Each child is a bar from its `From` to its `To`, within the view's own. Its other properties label it. */
export function ScheduleView({ view, contexts }: ViewProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const now = Date.now();
  const [from = now, to = from + 30 * DAY] = [timeOf(view, 'From'), timeOf(view, 'To')];
  const share = (time: number): number => Math.min(1, Math.max(0, (time - from) / (to - from))) * 100;
  const ticks = ticksBetween(from, to);
  const tickFormat = new Intl.DateTimeFormat(formats.locale, {
    month: 'short',
    day: 'numeric',
    timeZone: formats.timeZone,
  });
  const dayOf = (time: number | undefined): string => (time === undefined ? '…' : formats.dayOf(new Date(time)));
  const rows = view.ChildViews;

  return (
    <Panel view={view} contexts={contexts} count={rows.length} isEmpty={rows.length === 0}>
      {rows.length > 0 && (
        <ul className={styles.schedule}>
          <li aria-hidden>
            <div />
            <div className={styles.track}>
              {/* Half a day on, so that a change of the clocks cannot name the day before. */}
              {ticks.map((tick) => (
                <small key={tick} style={{ left: `${share(tick)}%` }}>
                  {tickFormat.format(tick + DAY / 2)}
                </small>
              ))}
            </div>
          </li>
          {rows.map((row, index) => {
            const [start, end] = [timeOf(row, 'From'), timeOf(row, 'To')];
            const status = findProperty(row, 'Status');
            const labels = visibleProperties(row).filter(
              (property) => !isBlank(property) && !/^(from|to)$/i.test(property.Name),
            );
            return (
              <li key={index} data-item-id={row.ItemId}>
                <div className={styles.labels}>
                  {labels.map((property) => (
                    <span
                      key={property.Name}
                      data-property={property.Name}
                      data-value={property.Value}
                      data-note={property.UiType === '' || undefined}
                    >
                      <Display property={property} view={row} contexts={contexts} />
                    </span>
                  ))}
                  <span data-note>{t('schedule.range', { from: dayOf(start), to: dayOf(end) })}</span>
                </div>
                <div className={styles.track} aria-hidden>
                  {ticks.map((tick) => (
                    <i key={tick} style={{ left: `${share(tick)}%` }} />
                  ))}
                  <b
                    data-tone={status && findPolicy(status, 'TonePolicy')?.Tone}
                    style={{ left: `${share(start ?? from)}%`, right: `${100 - share(end ?? to)}%` }}
                  />
                  {now > from && now < to && <i data-now style={{ left: `${share(now)}%` }} />}
                </div>
              </li>
            );
          })}
        </ul>
      )}
    </Panel>
  );
}

import { type ReactNode, useId, useMemo, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { pagePath } from '../../../protocol/paths.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import { rowKey, type SheetPolicy, type SheetRow } from '../../../protocol/sheet.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { useEditors } from '../../fields/edit/use-editors.ts';
import { useClient, useFormats } from '../../shell-context.ts';
import { FailureNotice } from '../../ui/failure-notice.tsx';
import { Notice } from '../../ui/notice.tsx';
import { PageLink } from '../../ui/page-link.tsx';
import { ViewNotices } from '../view-notices.tsx';
import type { ViewProps } from '../view.tsx';
import { CellInput } from './cell-input.tsx';
import { toColumn } from './columns.ts';
import { errorAt, textAt } from './edits.ts';
import { ProblemList } from './problem-list.tsx';
import { SheetGrid } from './sheet-grid.tsx';
import styles from './sheet.module.css';
import { Toolbar } from './toolbar.tsx';
import { useEdits } from './use-edits.ts';
import { useSave } from './use-save.ts';
import { type Sheet, useSheet } from './use-sheet.ts';

/** What is wrong with the current cell, or why it is closed. */
function remarkOn({ current, store }: Sheet): string | undefined {
  if (!current) return undefined;
  const { row, column } = current;
  const help = findPolicy(column.property, 'HelpPolicy')?.Text;
  return errorAt(column, store.edits[rowKey(row)]) ?? row.Locked?.[column.name] ?? help;
}

const pageOf = ({ EntityId: entityId, ItemId: itemId, PartView: viewName }: SheetRow): string =>
  pagePath(viewName ? { viewName, entityId, itemId } : { entityId });

function SourceText({ sheet: { current, columns }, policy }: { sheet: Sheet; policy: SheetPolicy }): ReactNode {
  const source = current && columns.find(({ name }) => name === policy.Sources?.[current.column.name]);
  const text = source && textAt(current.row, source, undefined);
  return (
    text && (
      <p className={styles.source} data-source>
        <span className="muted">{source.property.DisplayName}:</span> {text}
      </p>
    )
  );
}

function LoadedSheet({ view, policy }: { view: EntityView; policy: SheetPolicy }): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const dateFormat = useClient().connection.config.DateFormat;
  const root = useRef<HTMLDivElement>(null);
  const hintId = useId();
  const editors = useEditors();
  const columns = useMemo(
    () =>
      view.Properties.map((property) => toColumn(property, view, { formats, dateFormat, sibling: () => '' }, editors)),
    [view, formats, dateFormat, editors],
  );
  const store = useEdits(policy.Key);
  const saver = useSave(policy, store);
  // A changed row stays in sight even when the filter no longer finds it.
  const rows = useMemo(() => {
    const listed = new Set(policy.Rows.map(rowKey));
    return [...policy.Rows, ...Object.values(store.edits).flatMap(({ row }) => (listed.has(rowKey(row)) ? [] : row))];
  }, [policy, store.edits]);
  const sheet = useSheet(rows, columns, store, saver.isBusy);
  const leave = (): void => root.current?.querySelector<HTMLElement>('[data-command=save]')?.focus();
  const navigate = useNavigate();
  const page = sheet.current?.column.needsDialog ? pageOf(sheet.current.row) : undefined;
  const input = <CellInput sheet={sheet} isBusy={saver.isBusy} describedBy={hintId} leave={leave} />;

  return (
    <div ref={root} className={styles.sheet} data-view={view.Name} data-sheet aria-busy={saver.isBusy}>
      <ViewNotices view={view} />
      {rows.length + saver.waiting.length > 0 && (
        <Toolbar sheet={sheet} saver={saver} submitLabel={policy.SubmitLabel} />
      )}
      {saver.error !== undefined && <FailureNotice error={saver.error} />}
      {rows.length === 0 ? (
        <p className="muted">{policy.EmptyText}</p>
      ) : (
        <>
          <SheetGrid
            sheet={sheet}
            label={view.DisplayName}
            input={input}
            onOpen={page ? () => void navigate(page) : undefined}
          />
          <SourceText sheet={sheet} policy={policy} />
          <p id={hintId} className={styles.hint}>
            {page ? (
              <>
                {t('sheet.inDialog')}{' '}
                <PageLink to={page}>{t('sheet.openRow', { name: sheet.current?.row.Label })}</PageLink>
              </>
            ) : (
              (remarkOn(sheet) ?? t('sheet.keys'))
            )}
          </p>
        </>
      )}
      <ProblemList sheet={sheet} />
      {saver.notes.length > 0 && (
        <Notice tone="warning">
          <ul>
            {saver.notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </Notice>
      )}
    </div>
  );
}

export function SheetView({ view }: ViewProps): ReactNode {
  const { environment } = useClient().scope;
  const policy = findPolicy(view, 'SheetPolicy');
  return policy && <LoadedSheet key={`${policy.Key} ${environment}`} view={view} policy={policy} />;
}

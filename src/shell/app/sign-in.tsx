import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { LocalAuth } from '../client/auth/local-auth.ts';
import { failureText } from '../client/failure-text.ts';
import { useShell } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, DialogBody } from '../ui/dialog.tsx';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { Labelled } from '../ui/labelled.tsx';
import { Notice } from '../ui/notice.tsx';
import styles from './doorway.module.css';
import { Doorway } from './doorway.tsx';

function LocalSignIn({ auth }: { auth: LocalAuth }): ReactNode {
  const { t } = useTranslation();
  const { queries } = useShell();
  const { data: session, error: sessionError } = useQuery({ queryKey: ['session'], queryFn: () => auth.session() });
  const { mutate, error, isPending } = useMutation({
    networkMode: 'always',
    mutationFn: ([name, password]: [string, string?]) => auth.signIn(name, password),
    onSuccess: () => void queries.invalidateQueries(),
  });
  const failure = error ?? sessionError;
  const demoAccounts = session?.demoAccounts ?? [];
  const field = (form: HTMLFormElement, name: string): string =>
    (form.elements.namedItem(name) as HTMLInputElement).value;

  return (
    <div className={styles.signIn} data-sign-in>
      {failure && <Notice tone="critical">{failureText(failure)}</Notice>}
      {demoAccounts.length > 0 && (
        <div className={styles.accounts}>
          <h2>{t('signIn.demo')}</h2>
          {demoAccounts.map(({ name, label, description }) => (
            <Button key={name} data-account={name} disabled={isPending} onClick={() => mutate([name])}>
              {label}
              <span>{description}</span>
            </Button>
          ))}
        </div>
      )}
      {session && !session.hasAccounts && demoAccounts.length === 0 && (
        <Notice>
          {t('signIn.noAccounts')} <code>{t('signIn.addCommand')}</code>
        </Notice>
      )}
      {session && (session.hasAccounts || demoAccounts.length === 0) && (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            mutate([field(event.currentTarget, 'username'), field(event.currentTarget, 'password')]);
          }}
        >
          <Labelled label={t('signIn.userName')}>
            {(control) => (
              <input
                {...control}
                name="username"
                required
                autoComplete="username"
                autoCapitalize="none"
                defaultValue={auth.state.get().userName}
              />
            )}
          </Labelled>
          <Labelled label={t('signIn.password')}>
            {(control) => (
              <input {...control} name="password" type="password" required autoComplete="current-password" />
            )}
          </Labelled>
          <Button type="submit" variant="primary" disabled={isPending}>
            {t('signIn.submit')}
          </Button>
        </form>
      )}
    </div>
  );
}

/** Alone on the screen at first; over the app, and whatever is typed in it, once a sign-in has expired. */
export function SignIn({ isExpired }: { isExpired: boolean }): ReactNode {
  const { t } = useTranslation();
  const { auth } = useShell();
  const [error, setError] = useState<unknown>();
  const way =
    auth instanceof LocalAuth ? (
      <LocalSignIn auth={auth} />
    ) : (
      <>
        {error !== undefined && <FailureNotice error={error} />}
        <Button variant="primary" data-sign-in autoFocus onClick={() => void auth.redirectToSignIn?.().catch(setError)}>
          {t('signIn.submit')}
        </Button>
      </>
    );
  if (!isExpired) return <Doorway>{way}</Doorway>;
  return (
    <Dialog name="endcap:sign-in" title={t('signIn.expired')} subtitle={t('signIn.nothingLost')} size="small">
      <DialogBody>{way}</DialogBody>
    </Dialog>
  );
}

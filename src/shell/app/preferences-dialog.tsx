import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { canonicalLocale } from '../../protocol/language.ts';
import { Formats } from '../../protocol/formats.ts';
import { localeOf, type Preferences, THEMES, timeZoneOf } from '../locale/preferences.ts';
import { switchTexts, translatedLocales } from '../locale/texts.ts';
import { usePreferences } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter, DialogForm } from '../ui/dialog.tsx';
import inputs from '../ui/input.module.css';
import { Labelled } from '../ui/labelled.tsx';

const OTHER = 'other';

const isUsable = (tag: string | undefined): tag is string =>
  tag !== undefined && Intl.NumberFormat.supportedLocalesOf(tag).length > 0;

/** In its own language, so that someone lost in another can find it. */
const ownName = (tag: string): string =>
  new Intl.DisplayNames([tag], { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag;

export function PreferencesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const [saved, save] = usePreferences();
  const [chosen, setChosen] = useState(saved);
  const [typedTag, setTypedTag] = useState('');
  const { data: translated = [] } = useQuery({ queryKey: ['locales'], queryFn: translatedLocales });
  const choose = (changes: Partial<Preferences>): void => setChosen({ ...chosen, ...changes });

  const locale = chosen.locale === OTHER ? canonicalLocale(typedTag) : localeOf(chosen);
  const formats = isUsable(locale) ? new Formats(locale, timeZoneOf(chosen)) : undefined;
  const sample =
    formats && t('preferences.sample', { number: formats.number('1234.56'), date: formats.instant(new Date()) });

  const apply = async (): Promise<void> => {
    if (!formats) return;
    await switchTexts(formats.locale);
    save({ ...chosen, locale: chosen.locale && formats.locale });
    onClose();
  };

  return (
    <Dialog name="endcap:preferences" title={t('preferences.title')} size="small" onClose={onClose}>
      <DialogForm
        onSubmit={(event) => {
          event.preventDefault();
          void apply();
        }}
      >
        <DialogBody>
          <Labelled label={t('preferences.locale')} help={chosen.locale === OTHER ? undefined : sample}>
            {(control) => (
              <select
                {...control}
                name="locale"
                autoFocus
                value={chosen.locale}
                onChange={(event) => choose({ locale: event.target.value })}
              >
                <option value="">{t('preferences.automatic', { value: ownName(localeOf({ locale: '' })) })}</option>
                {[...new Set([...translated, saved.locale])].filter(Boolean).map((tag) => (
                  <option key={tag} value={tag} lang={tag}>
                    {ownName(tag)}
                  </option>
                ))}
                <option value={OTHER}>{t('preferences.other')}</option>
              </select>
            )}
          </Labelled>
          {chosen.locale === OTHER && (
            <Labelled label={t('preferences.tag')} help={sample ?? t('preferences.tagHelp')}>
              {(control) => (
                <input {...control} name="tag" value={typedTag} onChange={(event) => setTypedTag(event.target.value)} />
              )}
            </Labelled>
          )}
          <Labelled label={t('preferences.timeZone')}>
            {(control) => (
              <select
                {...control}
                name="timeZone"
                value={chosen.timeZone}
                onChange={(event) => choose({ timeZone: event.target.value })}
              >
                <option value="">{t('preferences.automatic', { value: timeZoneOf({ timeZone: '' }) })}</option>
                {[...new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), saved.timeZone])]
                  .filter(Boolean)
                  .map((zone) => (
                    <option key={zone} value={zone}>
                      {zone.replaceAll('_', ' ')}
                    </option>
                  ))}
              </select>
            )}
          </Labelled>
          <Labelled label={t('preferences.theme')}>
            {(control) => (
              <select
                {...control}
                name="theme"
                value={chosen.theme}
                onChange={(event) => choose({ theme: event.target.value as Preferences['theme'] })}
              >
                {THEMES.map((theme) => (
                  <option key={theme} value={theme}>
                    {t(`preferences.themes.${theme}`)}
                  </option>
                ))}
              </select>
            )}
          </Labelled>
          <div>
            {(['singleKeys', 'developer'] as const).map((name) => (
              <label key={name} className={inputs.check}>
                <input
                  type="checkbox"
                  name={name}
                  checked={chosen[name]}
                  onChange={(event) => choose({ [name]: event.target.checked })}
                />
                {t(`preferences.${name}`)}
              </label>
            ))}
          </div>
        </DialogBody>
        <DialogFooter>
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" data-command="submit" variant="primary" disabled={!formats}>
            {t('common.save')}
          </Button>
        </DialogFooter>
      </DialogForm>
    </Dialog>
  );
}

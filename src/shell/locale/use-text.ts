import i18next, { type TFunction } from 'i18next';
import { observable, useObservable } from '../ui/observable.ts';

const current = observable<TFunction>(i18next.getFixedT(null, 'translation'));
i18next.on('languageChanged', (language) => current.set(i18next.getFixedT(language)));

/** The `t` of `useTranslation`, for rows and fields. That hook copies the whole i18next instance for each component. */
export const useText = (): TFunction => useObservable(current);

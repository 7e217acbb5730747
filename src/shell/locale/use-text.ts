import i18next, { type TFunction } from 'i18next';
import { observable, useObservable } from '../ui/observable.ts';

const current = observable<TFunction>(i18next.getFixedT(null, 'translation'));
i18next.on('languageChanged', (language) => current.set(i18next.getFixedT(language)));

/** The `t` of `useTranslation`, for what every page or form draws. That hook copies the i18next instance each time. */
export const useText = (): TFunction => useObservable(current);

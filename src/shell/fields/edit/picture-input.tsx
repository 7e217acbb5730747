import { Image, Images, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isMediaId, isWebAddress, pictureSource } from '../../../protocol/addresses.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import { Button } from '../../ui/button.tsx';
import { useSettled } from '../../ui/hooks.ts';
import inputs from '../../ui/input.module.css';
import { Picture } from '../display/image-display.tsx';
import type { InputProps } from './editor.ts';
import { MediaLibrary } from './media-library.tsx';
import styles from './picture-input.module.css';

export function PictureInput({ property, text, onChange, control }: InputProps): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setIsOpen] = useState(false);
  const address = useRef<HTMLInputElement>(null);
  // Half an address is not worth a request.
  const settled = useSettled(text.trim(), 400);
  const source = isMediaId(text) ? pictureSource(text) : text && isWebAddress(settled) ? settled : undefined;
  return (
    <div role="group" aria-labelledby={control['aria-labelledby']} className={styles.picture}>
      <div className={styles.preview}>{source ? <Picture url={source} /> : <Image />}</div>
      <div className={styles.choices}>
        <input
          {...control}
          ref={address}
          className={inputs.input}
          inputMode="url"
          autoComplete="off"
          placeholder={t(isMediaId(text) ? 'media.fromLibrary' : 'media.address')}
          value={isMediaId(text) ? '' : text}
          onChange={(event) => onChange(event.target.value)}
        />
        <Button variant="text" data-command="library" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          <Images />
          {t(isOpen ? 'media.closeLibrary' : 'media.openLibrary')}
        </Button>
        {text && (
          <Button
            variant="quiet"
            data-command="clear"
            onClick={() => {
              onChange('');
              address.current?.focus();
            }}
          >
            <X />
            {t('media.clear')}
          </Button>
        )}
      </div>
      {isOpen && (
        <div className={styles.library}>
          <MediaLibrary policy={findPolicy(property, 'UploadPolicy')} picked={text} onPick={onChange} />
        </div>
      )}
    </div>
  );
}

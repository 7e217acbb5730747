import type { ReactNode } from 'react';
import { useController } from 'react-hook-form';
import { useTranslation } from 'react-i18next';
import { findPolicy } from '../../../protocol/policies.ts';
import { MediaLibrary } from '../../fields/edit/media-library.tsx';
import { Labelled } from '../../ui/labelled.tsx';
import { FormFields } from './flat-form.tsx';
import type { FormBodyProps } from './form-body.tsx';

export function MediaPickerForm(props: FormBodyProps): ReactNode {
  const { t } = useTranslation();
  const { field, fieldState } = useController({ name: `${props.path}picked`, rules: { required: t('media.pickOne') } });
  const policy = findPolicy(props.view, 'UploadPolicy');
  const picked = String(field.value ?? '');
  return (
    <MediaLibrary policy={policy} picked={picked} onPick={field.onChange} error={fieldState.error?.message}>
      {!policy && (
        <Labelled label={t('media.id')}>
          {(control) => <input {...control} value={picked} onChange={field.onChange} />}
        </Labelled>
      )}
      <FormFields {...props} />
    </MediaLibrary>
  );
}

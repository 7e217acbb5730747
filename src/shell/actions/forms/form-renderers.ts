import type { Registry } from '../../registry.ts';
import { CardEntryForm, FlatForm } from './flat-form.tsx';
import type { FormRenderer } from './form-body.tsx';
import { GridForm } from './grid-form.tsx';
import { mappingForm } from './mapping/mapping-form.tsx';
import { MediaPickerForm } from './media-picker-form.tsx';
import { promotionForm } from './promotion-form.tsx';

export const formRenderers: Registry<FormRenderer> = {
  fallback: { Body: FlatForm },
  entries: [
    { kind: 'Grid', renderer: { Body: GridForm } },
    { kind: 'MediaPicker', renderer: { Body: MediaPickerForm } },
    { kind: 'BraintreePayment', renderer: { Body: CardEntryForm } },
    { kind: 'Mapping', renderer: mappingForm },
    { kind: 'Review', renderer: { Body: promotionForm.Body } },
    { view: 'PromoteToNextState', renderer: promotionForm },
  ],
};

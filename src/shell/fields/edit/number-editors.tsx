import type { ReactNode } from 'react';
import { parseDecimal, withPlaces } from '../../../protocol/decimal.ts';
import { currencyPlaces, decodeMoney } from '../../../protocol/money.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import { numberAsTyped } from '../../../protocol/typed-number.ts';
import { classes } from '../../ui/classes.ts';
import styles from '../../ui/input.module.css';
import type { Editor, InputProps } from './editor.ts';
import { currencyOf, readDecimal, readInteger, readMoney } from './read-number.ts';

type NumberBoxProps = Pick<InputProps, 'text' | 'onChange' | 'control'> & { children?: ReactNode };

/** `children` stand beside the number, inside its border. */
export function NumberBox({ text, onChange, control, children }: NumberBoxProps): ReactNode {
  return (
    <div className={classes(styles.box, styles.number)}>
      <input
        {...control}
        inputMode="decimal"
        autoComplete="off"
        value={text}
        onChange={(event) => onChange(event.target.value)}
      />
      {children}
    </div>
  );
}

function Currency({ property, useSibling }: InputProps): ReactNode {
  const currency = currencyOf(property, useSibling(findPolicy(property, 'CurrencyPolicy')?.CurrencyProperty));
  return currency && <span className="muted">{currency}</span>;
}

function NumberInput(props: InputProps): ReactNode {
  const { property } = props;
  const hasCurrency = findPolicy(property, 'CurrencyPolicy') ?? currencyOf(property, '');
  return <NumberBox {...props}>{hasCurrency && <Currency {...props} />}</NumberBox>;
}

const toText: Editor['toText'] = (value, _, { locale }) => {
  const money = decodeMoney(value);
  const number = money ? withPlaces(money.Amount, currencyPlaces(money.CurrencyCode)) : parseDecimal(value);
  return number === undefined ? value : numberAsTyped(number, locale);
};

export const decimalEditor: Editor = { Input: NumberInput, toText, toWire: readDecimal };
export const integerEditor: Editor = { Input: NumberInput, toText, toWire: readInteger };
export const moneyEditor: Editor = { Input: NumberInput, toText, toWire: readMoney };

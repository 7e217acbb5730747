import { ExternalLink, Mail } from 'lucide-react';
import type { ReactNode } from 'react';
import { isLinkAddress, pictureSource } from '../../../protocol/addresses.ts';
import { inAppPath } from '../../../protocol/client/adapters/links.ts';
import { partsOf } from '../../../protocol/compound.ts';
import { useFormats } from '../../shell-context.ts';
import { PageLink } from '../../ui/page-link.tsx';
import { hasType } from '../kinds.ts';
import { isBlank, plainText } from '../plain-text.ts';
import { knownTarget } from '../references.ts';
import { useTargetName } from '../use-target-name.ts';
import styles from './content.module.css';
import { Display, type DisplayProps } from './display.tsx';
import { ImageDisplay } from './image-display.tsx';

export function PictureDisplay({ property, ...props }: DisplayProps): ReactNode {
  return <ImageDisplay {...props} property={{ ...property, Value: pictureSource(property.Value ?? '') }} />;
}

export function ReferenceDisplay({ property, contexts }: DisplayProps): ReactNode {
  const name = useTargetName(property, property.Value ?? '');
  const known = knownTarget(property, property.Value ?? '');
  const path = known?.href && inAppPath(known.href);
  if (!path) return known ? <em className="muted">{name}</em> : name;
  return (
    <PageLink to={path} target={contexts.includes('dialog') ? '_blank' : undefined}>
      {name}
    </PageLink>
  );
}

function OuterLink({ label, address }: { label: string; address: string }): ReactNode {
  if (!isLinkAddress(address)) return [label, address].filter(Boolean).join(' · ');
  const isMail = /^mailto:/i.test(address);
  return (
    <a className={styles.link} href={address} title={address} target="_blank" rel="noopener noreferrer">
      {label || address.replace(/^mailto:/i, '')}
      {isMail ? <Mail /> : <ExternalLink />}
    </a>
  );
}

export function AddressDisplay({ property }: DisplayProps): ReactNode {
  return <OuterLink label="" address={property.Value ?? ''} />;
}

/** A group of a label and an address. */
export function LabelledLinkDisplay({ property }: DisplayProps): ReactNode {
  const [label, address] = partsOf(property);
  return <OuterLink label={label?.Value ?? ''} address={address?.Value ?? ''} />;
}

export function GroupDisplay({ property, view, contexts }: DisplayProps): ReactNode {
  const formats = useFormats();
  const members = partsOf(property).filter((member) => !isBlank(member));
  if (members.length === 0 || contexts.includes('cell')) return plainText(property, formats);
  return (
    <div className={styles.members}>
      {members.map((member) => (
        <div key={member.Name} data-member={member.Name}>
          <span className={styles.name}>{member.DisplayName}</span>
          <Display property={member} view={view} contexts={contexts} />
        </div>
      ))}
    </div>
  );
}

export function EntryListDisplay({ property, view, contexts }: DisplayProps): ReactNode {
  const formats = useFormats();
  const entries = partsOf(property);
  const [first] = entries;
  if (!first || contexts.includes('cell')) return plainText(property, formats);
  const look = hasType(first, ['Picture']) ? 'tiles' : hasType(first, ['Group', 'RichText']) ? 'rows' : 'lines';
  return (
    <ul className={styles.entries} data-look={look}>
      {entries.map((entry, index) => (
        <li key={index}>
          <Display property={entry} view={view} contexts={contexts} />
        </li>
      ))}
    </ul>
  );
}

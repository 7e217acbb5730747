import {
  type Answers,
  type Context,
  declaredSections,
  InvalidValue,
  isEmpty,
  labelTerm,
  ownSections,
  Refusal,
  type Section,
  storedName,
  type Subject,
} from '../../core/index.ts';

/** The page's declared sections, and those that any of `subjects` defines for itself. Namesakes are merged. */
export function sectionsOn(ctx: Context, page: string, subjects: Subject[]): Section[] {
  const sections = new Map(declaredSections(ctx, page).map((section) => [section.name, section]));
  for (const own of subjects.flatMap((subject) => ownSections(ctx, subject))) {
    const known = sections.get(own.name);
    const isMet = (_: Context, subject: Subject): boolean =>
      ownSections(ctx, subject).some(({ name }) => name === own.name);
    sections.set(own.name, {
      ...(known ?? { ...own, appliesTo: isMet }),
      fields: { ...own.fields, ...known?.fields },
      storedAs: { ...own.storedAs, ...known?.storedAs },
    });
  }
  return [...sections.values()].sort((left, right) => left.rank - right.rank);
}

export function appliesTo(ctx: Context, section: Section, subject: Subject, field?: string): boolean {
  const isSame = ({ name }: Section): boolean => name === section.name;
  const has = (it: Section): boolean =>
    field === undefined || (Object.hasOwn(it.fields, field) && storedName(it, field) === storedName(section, field));
  const own = ownSections(ctx, subject).find(isSame);
  if (own) return has(own);
  const declared = declaredSections(ctx, subject.page).find(isSame);
  return declared !== undefined && has(declared) && (declared.appliesTo?.(ctx, subject) ?? true);
}

/** A column is checked by one definition of its field, but an entity's own section can have stricter rules. */
export function requireFields(ctx: Context, section: Section, subject: Subject, { values, changed }: Answers): void {
  const own = ownSections(ctx, subject).find(({ name }) => name === section.name);
  for (const [property, field] of Object.entries(section.fields).filter(([name]) => changed.includes(name))) {
    try {
      if (!appliesTo(ctx, section, subject, property)) throw new InvalidValue('sections.NoSuchField');
      if (!isEmpty(field, values[property])) own?.fields[property]?.decode(field.encode(values[property]), () => '');
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      throw new Refusal('invalid', [{ ...error.about(ctx, ctx.t(labelTerm(property, field))), property }]);
    }
  }
}

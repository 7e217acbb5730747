import { ADMINISTRATOR } from '../../core/index.ts';

export const TEMPLATE = 'ComposerTemplate';
export const DASHBOARD = 'ComposerDashboard';
export const TEMPLATES_PANEL = 'ComposerTemplates';
/** As an offer's panel: every composed section. */
export const SECTION_PANEL = 'ComposerView';

/** Who may change which sections and fields there are. */
export const COMPOSERS = [ADMINISTRATOR];

export const COMPONENTS = { sections: 'ComposerSectionsComponent', values: 'ComposerValuesComponent' } as const;

/** `sections` and `fields` are counted for each template, entity or variant. */
export const LIMITS = { templates: 100, sections: 10, fields: 50, options: 200, members: 12, name: 50, label: 100 };

const PREFIX = 'Composer-';

/** No name of a user's has a hyphen, and no built-in section has this prefix. */
export const sectionName = (viewName: string): string => PREFIX + viewName;

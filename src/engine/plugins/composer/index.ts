import type { Context, Plugin } from '../../core/index.ts';
import { addProperty } from './add-property.ts';
import { addOptions, addRange } from './constraints.ts';
import { definitionFacts } from './describe.ts';
import { editProperty, removeProperty } from './field-actions.ts';
import { hostsOf } from './hosts.ts';
import { itemDefinitionFacts, itemDefinitionPanel, manageItemDefinitions } from './item-definitions.ts';
import { linkActions } from './link-actions.ts';
import { COMPOSERS, DASHBOARD, TEMPLATE } from './model.ts';
import { sectionActions } from './section-actions.ts';
import { ownSectionSource, templateSections } from './sections.ts';
import { templateActions } from './template-actions.ts';
import { templateKind } from './template-kind.ts';
import { linkFacts, templatePanels, templateTable } from './template-pages.ts';
import { allTemplates, definitionOf, templateBlocks, templateType } from './templates.ts';
import { editViewActions, valuePanels } from './values.ts';

export type { TemplateDefinition } from './definition.ts';
export { createTemplate } from './templates.ts';
export { hostsOf, TEMPLATE, templateSections };

const fixed = {
  name: 'composer',
  dependsOn: ['catalog', 'definitions'],
  entityTypes: [templateType],
  dashboards: [{ view: DASHBOARD, icon: 'puzzle', rank: 700, roles: COMPOSERS }],
  queries: [templateTable.paging],
} satisfies Plugin;

/** Which pages can have sections is known only once all plugins are there, so the actions are made here too. */
async function withDefinitions(ctx: Context): Promise<Plugin> {
  const hosts = hostsOf(ctx);
  const hostPages = hosts.map(({ page }) => page);
  const pages = [TEMPLATE, ...hostPages];
  return {
    ...fixed,
    sections: (await allTemplates(ctx)).flatMap((template) => templateSections(definitionOf(template), hosts)),
    sectionSources: hosts.map(ownSectionSource),
    actions: [
      ...editViewActions(hosts),
      ...[addProperty, editProperty, addRange, addOptions, removeProperty].map((actionOn) => actionOn(pages)),
      ...[...sectionActions(hostPages), ...templateActions, ...linkActions, manageItemDefinitions],
    ],
    blocks: [valuePanels(hostPages), itemDefinitionPanel, ...templatePanels, ...templateBlocks, templateKind],
    facts: [definitionFacts(pages), itemDefinitionFacts, linkFacts],
  };
}

/** Sections and fields that users add themselves: to one entity, or through templates to many. */
export const composerPlugin: Plugin = { ...fixed, withDefinitions };

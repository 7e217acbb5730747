import * as React from 'react';
import { findProperty } from '../../protocol/views.ts';
import type { Toolkit } from '../../renderer-api.ts';
import { Display } from '../fields/display/display.tsx';
import { useFormats } from '../shell-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import inputs from '../ui/input.module.css';
import { Panel, PanelContent } from '../views/panel.tsx';
import { View } from '../views/view.tsx';

const PaddedPanel: Toolkit['Panel'] = ({ view, contexts, children }) => (
  <Panel view={view} contexts={contexts}>
    <PanelContent>{children}</PanelContent>
  </Panel>
);

export const toolkit: Toolkit = Object.freeze({
  ...{ React, Panel: PaddedPanel, View, Display, Button, Badge },
  ...{ inputClass: inputs.input ?? '', useFormats, findProperty },
});

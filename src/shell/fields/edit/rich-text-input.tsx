import { type ChainedCommands, type Editor, EditorContent, useEditor, useEditorState } from '@tiptap/react';
import { Bold, Code, Heading2, Italic, Link, List, ListOrdered, type LucideIcon } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import { isComposing } from '../../ui/hooks.ts';
import inputs from '../../ui/input.module.css';
import shown from '../display/display.module.css';
import type { InputProps } from './editor.ts';
import styles from './editors.module.css';
import { asEdited, extensions, wouldLoseMarkup } from './rich-text-schema.ts';
import { multiLineEditor } from './text-editors.tsx';

const FORMATS = {
  bold: [Bold, (chain) => chain.toggleBold()],
  italic: [Italic, (chain) => chain.toggleItalic()],
  heading: [Heading2, (chain) => chain.toggleHeading({ level: 2 })],
  bulletList: [List, (chain) => chain.toggleBulletList()],
  orderedList: [ListOrdered, (chain) => chain.toggleOrderedList()],
} satisfies Record<string, [LucideIcon, (chain: ChainedCommands) => ChainedCommands]>;

const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

function FormatButtons({ editor }: { editor: Editor }): ReactNode {
  const { t } = useTranslation();
  const [address, setAddress] = useState<string>();
  const active = useEditorState({
    editor,
    selector: () => [...FORMAT_NAMES, 'link'].filter((name) => editor.isActive(name)),
  });
  const setLink = (href: string): void => {
    const chain = editor.chain().focus().extendMarkRange('link');
    (href ? chain.setLink({ href }) : chain.unsetLink()).run();
    setAddress(undefined);
  };
  return (
    <>
      {FORMAT_NAMES.map((name) => {
        const [Icon, apply] = FORMATS[name];
        return (
          <Button
            key={name}
            variant="quiet"
            aria-label={t(`richText.${name}`)}
            aria-pressed={active.includes(name)}
            onClick={() => apply(editor.chain().focus()).run()}
          >
            <Icon />
          </Button>
        );
      })}
      <Button
        variant="quiet"
        aria-label={t('richText.link')}
        aria-pressed={active.includes('link')}
        onClick={() => setAddress(String(editor.getAttributes('link').href ?? ''))}
      >
        <Link />
      </Button>
      {address !== undefined && (
        <input
          autoFocus
          className={inputs.input}
          aria-label={t('richText.address')}
          placeholder={t('richText.address')}
          value={address}
          onChange={(event) => setAddress(event.target.value)}
          onBlur={() => setLink(address.trim())}
          onKeyDown={(event) => {
            if (isComposing(event.nativeEvent) || !['Enter', 'Escape'].includes(event.key)) return;
            // Neither key is meant for the dialog.
            event.preventDefault();
            event.stopPropagation();
            if (event.key === 'Enter') return setLink(address.trim());
            setAddress(undefined);
            editor.commands.focus();
          }}
        />
      )}
    </>
  );
}

/** A text that is untouched, or changed back, is reported as it came rather than as the editor would write it. */
function VisualEditor({ text, onChange, control, sourceButton }: InputProps & { sourceButton: ReactNode }): ReactNode {
  const { t } = useTranslation();
  const [content] = useState(text);
  const editor = useEditor({
    extensions,
    content,
    injectCSS: false,
    onUpdate(update) {
      const html = update.editor.getHTML();
      onChange(html === asEdited(content) ? content : html === '<p></p>' ? '' : html);
    },
  });
  const attributes = JSON.stringify({
    ...control,
    role: 'textbox',
    'aria-multiline': true,
    class: classes(inputs.input, shown.html, styles.richText),
  });
  useEffect(
    () => editor.setOptions({ editorProps: { attributes: JSON.parse(attributes) as Record<string, string> } }),
    [editor, attributes],
  );
  return (
    <>
      <div role="group" aria-label={t('richText.tools')} className={styles.formats}>
        <FormatButtons editor={editor} />
        {sourceButton}
      </div>
      <EditorContent editor={editor} />
    </>
  );
}

export function RichTextInput(props: InputProps): ReactNode {
  const { t } = useTranslation();
  const [{ isSource, wasToggled }, setMode] = useState(() => ({
    isSource: wouldLoseMarkup(props.text),
    wasToggled: false,
  }));
  const isLossy = useMemo(() => isSource && wouldLoseMarkup(props.text), [isSource, props.text]);
  const sourceButton = (
    <Button
      variant="quiet"
      data-command="source"
      aria-label={t('richText.source')}
      aria-pressed={isSource}
      // Each mode draws the button anew.
      autoFocus={wasToggled}
      onClick={() => setMode({ isSource: !isSource, wasToggled: true })}
    >
      <Code />
    </Button>
  );
  if (!isSource) return <VisualEditor {...props} sourceButton={sourceButton} />;
  return (
    <>
      <div className={styles.formats}>
        {isLossy && <p className={inputs.help}>{t('richText.lossy')}</p>}
        {sourceButton}
      </div>
      <multiLineEditor.Input {...props} />
    </>
  );
}

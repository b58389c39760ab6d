/** @jsxRuntime classic */
/** The "Translations" panel. It exists only while it is open. */
import type { ReactNode } from 'react';
import type { Inspector, PanelRow } from '../../../decorators/panel/types.ts';
import { isProse } from '../../shared/prose.ts';
import { count } from '../../shared/words.ts';
import { connect, recordPreviews } from './connect.ts';
import { addons, React, useTheme, type Theme } from './storybook.ts';

const ID = 'storybook-translation-context';
/** Of the panel's area. One that is folded away still touches the window's edge. */
const LEAST_SHARE = 1e-6;

recordPreviews();
addons.register(ID, () =>
  addons.add(`${ID}/panel`, {
    type: 'panel',
    title: 'Translations',
    match: ({ viewMode }) => viewMode === 'story',
    render: ({ active }) => active && <WhileShown />,
  }),
);

/** Storybook also calls a panel active behind another tab, or while all panels are hidden. */
function WhileShown(): ReactNode {
  const [element, setElement] = React.useState<HTMLElement | null>(null);
  const [isShown, setIsShown] = React.useState(false);
  React.useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setIsShown((entries.at(-1)?.intersectionRatio ?? 0) >= LEAST_SHARE),
      {
        threshold: LEAST_SHARE,
      },
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return (
    <div ref={setElement} style={{ height: '100%', minHeight: 40 }}>
      {isShown && <Translations />}
    </div>
  );
}

function Translations(): ReactNode {
  const [inspector, setInspector] = React.useState<Inspector>();
  const [all, setRows] = React.useState<PanelRow[]>();
  React.useEffect(() => connect(setInspector), []);
  React.useEffect(() => inspector?.watch(setRows), [inspector]);

  const rows = all?.filter(({ message, text }) => message ?? isProse(text));
  return (
    <section className="story-context" aria-label="Translations">
      <style>{stylesOf(useTheme())}</style>
      <p role="status">{rows ? summaryOf(rows) : 'Waiting for the story…'}</p>
      {inspector && rows && rows.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Key</th>
              <th>Text</th>
              <th>Shows</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Row key={row.id} row={row} inspector={inspector} />
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

function Row({ row, inspector }: { row: PanelRow; inspector: Inspector }): ReactNode {
  const { id, message, text, status, note } = row;
  const light = (): void => inspector.light(id);
  const darken = (): void => inspector.light(undefined);
  const reveal = (): void => {
    inspector.scrollTo(id);
    light();
  };
  const shows = { visible: 'Yes', attribute: `As ${note}`, hidden: 'No', doubt: `In doubt: ${note}` }[status];
  return (
    <tr tabIndex={0} data-status={status} onMouseMove={light} onMouseLeave={darken} onFocus={reveal} onBlur={darken}>
      <td>
        {message && <code>{`${message.namespace}:${message.key}`}</code>}
        {(!message || message.isMissing) && <strong>{message ? 'Missing key' : 'Hard-coded text'}</strong>}
      </td>
      <td dir="auto">
        {message?.source ?? text}
        {message && message.source !== text && <small>{text}</small>}
      </td>
      <td>{shows}</td>
    </tr>
  );
}

function summaryOf(rows: PanelRow[]): string {
  const messages = rows.flatMap(({ message }) => message ?? []);
  const missing = messages.filter(({ isMissing }) => isMissing).length;
  const hardCoded = rows.length - messages.length;
  return [
    count(messages.length, 'message'),
    ...(missing > 0 ? [count(missing, 'missing key')] : []),
    ...(hardCoded > 0 ? [count(hardCoded, 'hard-coded text')] : []),
  ].join(', ');
}

const stylesOf = ({ appBorderColor, textMutedColor, background, color, typography }: Theme): string => `
  .story-context { container-type: inline-size; height: 100%; overflow: auto; font-size: 13px; color: ${color.defaultText} }
  .story-context p { margin: 0; padding: 10px 15px; color: ${textMutedColor} }
  .story-context table { width: 100%; border-collapse: collapse; table-layout: fixed }
  .story-context :is(th, td) {
    padding: 7px 15px; border-top: 1px solid ${appBorderColor};
    text-align: start; vertical-align: top; overflow-wrap: anywhere;
  }
  .story-context :is(th, td):last-child { width: 7.5em; overflow-wrap: break-word }
  @container (width < 400px) { .story-context :is(th, td) { padding-inline: 6px } }
  .story-context tbody tr:is(:hover, :focus) { background: ${background.hoverable} }
  .story-context code { font: 12px ${typography.fonts.mono} }
  .story-context :is(small, strong) { display: block; font-size: 12px }
  .story-context strong { color: color-mix(in srgb, ${color.negative} 75%, ${color.defaultText}) }
  .story-context :is(small, [data-status=hidden]) { color: ${textMutedColor} }
`;

export default ({ React, Panel, Display, findProperty }) => {
  const h = React.createElement;
  const Stars = ({ property }) => '★'.repeat(Number(property.Value));
  const Slider = ({ text, onChange, control }) =>
    h('input', { ...control, type: 'range', max: 5, value: text, onChange: (event) => onChange(event.target.value) });
  const Verdict = ({ view, contexts }) =>
    h(Panel, { view, contexts }, 'Rated ', h(Display, { property: findProperty(view, 'Rating'), view, contexts }));
  const Broken = () => {
    throw new Error('No ink');
  };
  const Brittle = ({ text, onChange, control }) => {
    if (text.endsWith('!')) throw new Error('Too loud');
    return h('input', { ...control, value: text, onChange: (event) => onChange(event.target.value) });
  };
  return {
    views: [
      { view: 'Verdict', renderer: Verdict },
      { view: 'Details', renderer: Broken },
    ],
    displays: [{ kind: 'Stars', renderer: Stars }],
    editors: [
      { kind: 'Stars', renderer: { Input: Slider } },
      { kind: 'Remark', renderer: { Input: Brittle } },
    ],
  };
};

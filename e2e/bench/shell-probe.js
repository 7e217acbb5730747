/* global window, document, location, innerHeight, requestAnimationFrame */
// Runs in both apps' pages before their own scripts. It knows the data, and nothing of either app.
{
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isInSight = (element) => {
    const { top, height } = element.getBoundingClientRect();
    return height > 0 && top < innerHeight && element.checkVisibility({ opacityProperty: true });
  };

  const conditions = {
    /** The row of that name is in sight, and rows with data go on to the window's lower edge. */
    table(name) {
      const first = document.querySelector('tbody tr:not([aria-hidden])');
      if (!first || ![...first.cells].some((cell) => cell.textContent === name) || !isInSight(first)) return false;
      const rows = all('tbody tr').filter((row) => row.cells.length >= 8);
      return rows.at(-1).getBoundingClientRect().bottom >= innerHeight;
    },
    /** Twenty inputs hold values, and the first is in sight. */
    form(name) {
      const inputs = all('form input').filter((input) => input.value);
      return inputs.length === 20 && inputs[0].value === name && isInSight(inputs[0]);
    },
    typed: (length) => document.activeElement.value.length === length,
    heading: (text) => document.querySelector('h1')?.textContent === text,
  };

  /** The time just after painting the first frame in which a condition holds. */
  const painted = (condition, argument) =>
    new Promise((resolve) => {
      const look = () => {
        if (!conditions[condition](argument)) return requestAnimationFrame(look);
        // A task that is posted from an animation frame runs once that frame is painted.
        scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' });
      };
      requestAnimationFrame(look);
    });

  const { scheduler } = window;
  window.probe = {
    painted,
    firstTable: location.pathname.includes('Master') ? undefined : painted('table', 'name 1'),
    /** From the next event of a type, as the browser stamped it. */
    after(type, condition, argument) {
      window.probe.elapsed = new Promise((resolve) => {
        const start = async ({ timeStamp }) => resolve((await painted(condition, argument)) - timeStamp);
        window.addEventListener(type, start, { once: true, capture: true });
      });
    },
  };
}

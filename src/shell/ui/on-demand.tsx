import { type ComponentType, type ReactNode, useEffect, useState } from 'react';

export type OnDemand<Props> = ComponentType<Props> & { preload: () => void };

/**
 * A component whose code loads when it is first drawn, or earlier through `preload`. Unlike React's `lazy`, it
 * draws at once when its code is there, and a failed load is tried again the next time.
 */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): OnDemand<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const fetchCode = async (): Promise<void> => {
    Loaded ??= await load();
  };

  function Loader(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<{ error?: Error }>();
    useEffect(() => {
      if (Loaded) return;
      fetchCode().then(
        () => setOutcome({}),
        (error: Error) => setOutcome({ error }),
      );
    }, []);
    if (outcome?.error) throw outcome.error;
    return Loaded && <Loaded {...props} />;
  }
  return Object.assign(Loader, { preload: () => void fetchCode().catch(() => undefined) });
}

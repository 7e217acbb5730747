import { SERVER_TIMEOUT } from './oidc-flow.ts';

/** Opens `url` out of sight, and gives the address at which it comes back to this origin. */
export function visitHidden(url: string): Promise<string> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, src: url });
  frame.dataset.renewal = '';
  return new Promise<string>((resolve, reject) => {
    setTimeout(() => reject(new Error(url)), SERVER_TIMEOUT);
    frame.addEventListener('load', () => {
      // A page of another origin has no readable document. It may still send the frame on to us.
      const address = frame.contentDocument?.location.href;
      if (address?.startsWith(location.origin)) resolve(address);
    });
    document.body.append(frame);
  }).finally(() => frame.remove());
}

export const HIDDEN = '********';

const SECRET_NAME =
  /secret|passw|passphrase|pwd|token|credential|authorization|connection_?string|(api|access|private|signing|licen[cs]e)[_-]?key|(^|[._])key$/i;
const URL_PASSWORD = /(\/\/[^/:\s]*:)(\S+)(@)/g;
const SECRET_PARAMETER = /((?:^|[?&;\s])[\w-]*(?:secret|password|pwd|token|key|sig|signature)=)([^&;\s"]+)()/gi;

/** Whether a setting's path, or a variable's name, says that its value is secret. */
export const isSecretName = (name: string): boolean => SECRET_NAME.test(name);

/** The text without the passwords and keys that addresses and connection strings hold. */
export function hideInside(text: string): string {
  return text.replace(URL_PASSWORD, `$1${HIDDEN}$3`).replace(SECRET_PARAMETER, `$1${HIDDEN}`);
}

/** A message's part without any of `secrets`, whether it quotes them plainly or as JSON. */
export function hideAll(text: string, secrets: Iterable<string>): string {
  const spellings = [...secrets].filter(Boolean).flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]);
  const longestFirst = spellings.sort((a, b) => b.length - a.length);
  return hideInside(longestFirst.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text));
}

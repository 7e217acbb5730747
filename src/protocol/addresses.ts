export const MAX_ADDRESS_LENGTH = 2048;

export const isWebAddress = (text: string): boolean => /^https?:\/\/[^\s/\\]\S*$/i.test(text) && URL.canParse(text);

/** What a link may lead to. Other schemes can run script or open local files. */
export const isLinkAddress = (text: string): boolean => isWebAddress(text) || /^mailto:[^\s@]+@\S+$/i.test(text);

export const isMediaId = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

/** What a browser loads for a media id or an address. */
export const pictureSource = (text: string): string => (isMediaId(text) ? `/media/${text}` : text);

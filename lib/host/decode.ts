type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no byte-order mark, UTF-16 shows in the zero half of its first ASCII character.
  const zero = bytes.indexOf(0);
  if (zero < 0 || zero > 1) return 'utf-8';
  return zero === 0 ? 'utf-16be' : 'utf-16le';
}

/** The text of a UTF-8 or UTF-16 file, or else the first line that is neither. */
export function decode(bytes: Uint8Array): string | { badLine: number } {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // The lenient reading below finds the place.
  }
  const lenient = new TextDecoder(encoding).decode(bytes);
  let badLine = 1;
  for (const [found] of lenient.matchAll(/\r\n?|[\n\0\ufffd]/g)) {
    if (found === '\0' || found === '\ufffd') break;
    badLine++;
  }
  return { badLine };
}

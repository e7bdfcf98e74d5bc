/** `maxHTTPRetries` and `max_http_retries` give `max-http-retries`, and `s3Bucket` gives `s3-bucket`. */
export function kebabCase(name: string): string {
  if (/^[a-z]+$/.test(name)) return name;
  // Patterns over Unicode properties take most of a millisecond to compile, and most names do not need them.
  const split = /^[ -~]*$/.test(name)
    ? name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-')
    : name.replace(new RegExp('(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})', 'gu'), '-');
  return split.toLowerCase().split(/[-_ ]/).filter(Boolean).join('-') || name;
}

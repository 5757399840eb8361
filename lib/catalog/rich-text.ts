import sanitizeHtml from "sanitize-html";

const allowed: sanitizeHtml.IOptions = {
  allowedTags: "p br hr strong em u s h2 h3 ul ol li blockquote code pre a table thead tbody tr th td".split(" "),
  allowedAttributes: { a: ["href", "rel"] },
  allowedSchemes: ["http", "https", "mailto", "tel"],
  allowProtocolRelative: false,
  transformTags: {
    a: (tagName, { href = "" }) => ({ tagName, attribs: { href, rel: "nofollow noopener" } }),
    b: "strong",
    i: "em",
    h1: "h2",
    h4: "h3",
    h5: "h3",
    h6: "h3",
  },
};

/** HTML with nothing left but formatting and links. Plain text is welcome too. A second pass changes nothing. */
export function sanitiseRichText(text: string): string {
  const html = /[<>&]/.test(text) ? sanitizeHtml(text, allowed).trim() : text.trim();
  return html === "<p></p>" ? "" : html;
}

const characterOfEntity: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

/** The words alone, on one line. The result is not HTML, and must be escaped like any other text. */
export function plainTextOf(html: string): string {
  const spaced = html.replace(/<(br|\/(p|li|h\d|t[dh]|blockquote|pre))\b/g, " $&");
  return sanitizeHtml(spaced, { allowedTags: [] })
    .replace(/&(lt|gt|quot|amp);/g, (entity) => characterOfEntity[entity] ?? entity)
    .replace(/\s+/g, " ")
    .trim();
}

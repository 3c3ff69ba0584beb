// What the html and xhtml output methods know about HTML.

export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

function names(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

export const VOID_ELEMENTS = names(
  'area base basefont br col embed frame hr img input isindex keygen link meta param source track wbr',
);
export const RAW_TEXT_ELEMENTS = names('script style');
/** White space inside these shows, or has a meaning. */
export const FORMATTED_ELEMENTS = names('pre script style textarea title');
/** White space beside these shows. */
export const INLINE_ELEMENTS =
  names(`a abbr acronym applet audio b bdi bdo big br button canvas cite code data del dfn em
  embed font i iframe img input ins kbd label map mark math meter object output picture progress q ruby s samp select small
  span strike strong sub sup svg textarea time tt u var video wbr`);
export const BOOLEAN_ATTRIBUTES =
  names(`async autofocus autoplay checked compact controls declare default defer disabled
  formnovalidate hidden ismap loop multiple muted nohref noresize noshade novalidate nowrap open readonly required reversed
  selected`);
export const URI_ATTRIBUTES = names(
  'action archive background cite classid codebase data formaction href icon longdesc manifest poster profile src usemap',
);
/** HTML5 knows these only as default namespaces. */
export const UNPREFIXED_NAMESPACES = names(
  `${XHTML_NAMESPACE} http://www.w3.org/2000/svg http://www.w3.org/1998/Math/MathML`,
);

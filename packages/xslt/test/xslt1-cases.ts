// XSLT 1.0 and EXSLT: an expression or instructions, and the text that they make. xsltproc agrees,
// but for the few marked cases in which it departs from the specifications.

export const SOURCE = `<!DOCTYPE r [
<!ATTLIST p key ID #IMPLIED kind CDATA "plain">
<!NOTATION gif SYSTEM "image/gif">
<!ENTITY logo SYSTEM "http://example.org/logo.gif" NDATA gif>
<!ENTITY who "Ann">
]>
<r xmlns:q="urn:q" xml:lang="en-GB" big="12345678" word="x">
  <p key="a" id="z" n="3">one<![CDATA[<two>]]>&who;</p>
  <p key="b" n="10" kind="bold">two</p>
  <p xml:id="c" n="3">one<![CDATA[<two>]]>Ann</p>
  <ref to="b  a b" img="logo"/>
  <strip> <i/> <i xml:space="preserve"> </i> </strip>
  <prices><v>19.99</v><v>19.99</v><v>19.99</v></prices>
  <words><w>pear</w><w>Apple</w><w>fig</w><w>apple</w></words>
  <ch><s/><s><s/><s t="1"/></s></ch><!--note--><?go now?>
</r>`;

/** A pattern, the nodes to try it on, and which of them it matches. */
const PATTERNS = [
  ['words[contains(w, "pear")]', 'words', '1'],
  ['r[normalize-space(text()) = ""][name(*) = "p"][substring(p, 1, 3) = "one"]', '.', '1'],
  ['r[p/@n + 1 = 4][-p/@n = -3][number(p/@n) = 3][1 div 0 > 1]', '.', '1'],
  ['*[not(@word > 5)]', '. | ref', '11'],
  ['p[@n < "5"]', 'p', '101'],
  ['r[p > 1 or p/@n >= 10]', '.', '1'],
  ['r[@word != 1][not(@word = 1)][not(nothing != 1)][@word * 1 != @word * 1]', '.', '1'],
  ['r[count(p) = "3"][nothing = false()][true() = "x"][sum(p/@n) = "16.0"][(p/@n = 3) = 2]', '.', '1'],
  ['r[starts-with(count(p), 3)][string-length(@big * 10) = 9][concat(p/@n, 1) = 31][p[2]/@n = p/@n]', '.', '1'],
  ['w[position() mod 2 = 0]', 'words/w', '0101'],
  ['w[last() - 1] | w[1]', 'words/w', '1010'],
  ['w[not(position() = 1)][2]', 'words/w', '0010'],
  ['w[string-length() * 2 = 6 or text() = "pear"]', 'words/w', '1010'],
];
const patternRules = PATTERNS.map(
  ([pattern], i) => `<xsl:template match='${pattern.replaceAll('<', '&lt;')}' mode="m${i}">1</xsl:template>
    <xsl:template match="*" mode="m${i}" priority="-1">0</xsl:template>`,
);

export const DECLARATIONS = `${patternRules.join('')}
<xsl:key name="first" match="words[contains(w, 'pear')]" use="concat(w, w + 1)"/>
<xsl:variable name="computed" select="dyn:evaluate('$rate * 2')"/>
<xsl:strip-space elements="strip i"/>
<xsl:key name="n" match="p" use="@n"/>
<xsl:decimal-format name="eu" decimal-separator="," grouping-separator="." NaN="none"/>
<my:table><row k="1">first</row></my:table>
<xsl:variable name="built"><a>1</a><a>2</a></xsl:variable>
<xsl:variable name="rate">1234.5</xsl:variable>
<xsl:template match="id('b')" mode="id">[b]</xsl:template>
<xsl:template match="p" mode="id">[p]</xsl:template>
<xsl:template match="p" mode="last">early</xsl:template>
<xsl:template match="p" mode="last">late</xsl:template>
<xsl:template match="@*[last()]" mode="last">last</xsl:template>
<xsl:template name="plain">plain</xsl:template>
<func:function name="my:factorial"><xsl:param name="n"/>
  <xsl:choose><xsl:when test="$n &lt; 2"><func:result select="1"/></xsl:when>
  <xsl:otherwise><func:result select="$n * my:factorial($n - 1)"/></xsl:otherwise></xsl:choose>
</func:function>
<func:function name="my:greet"><xsl:param name="who" select="name()"/><xsl:param name="mark" select="'!'"/>
  <func:result>Hi <xsl:value-of select="concat($who, $mark)"/></func:result>
</func:function>
<func:function name="my:children"><func:result select="*"/></func:function>
<func:function name="my:nothing"><xsl:if test="false()"><func:result select="1"/></xsl:if></func:function>`;

export const NAMESPACES = `xmlns:my="urn:my" xmlns:exsl="http://exslt.org/common" xmlns:str="http://exslt.org/strings"
  xmlns:math="http://exslt.org/math" xmlns:set="http://exslt.org/sets" xmlns:date="http://exslt.org/dates-and-times"
  xmlns:dyn="http://exslt.org/dynamic" xmlns:func="http://exslt.org/functions" extension-element-prefixes="func exsl"`;

const each = (nodes: string, inner = '') =>
  `<xsl:for-each select="${nodes}">${inner}<xsl:value-of select="."/>|</xsl:for-each>`;
const at = (nodes: string, body: string) => `<xsl:for-each select="${nodes}">${body}</xsl:for-each>`;

export const CASES: [code: string, expected: string, xsltproc?: 'differs'][] = [
  // Numbers
  ['@big * 10', '123456780'],
  ['concat(1 div 0, -1 div 0, 0 div 0)', 'Infinity-InfinityNaN'],
  ['sum(prices/v)', '59.97'],
  ['0.1 + 0.2', '0.3'],
  ['1 div 3', '0.333333333333333'],
  ['1 div 10000', '0.0001'],
  ['round(-0.2)', '0'],
  ['concat(round(2.5), round(-2.5), floor(@word), ceiling("1.2"), round(nothing))', '3-2NaN2NaN'],
  ['concat(sum(p), sum(nothing), sum(p/@n))', 'NaN016'],
  ['concat(5 mod 2, -5 mod 2, 5.5 mod 2, 1 mod 0)', '1-11.5NaN'],
  ['"3" + p/@n + true()', '7'],
  ['concat("10" < "9", p/@n > 9, p/@n = 3, p/@n != 3, @word < 1, nothing = false())', 'falsetruetruetruefalsetrue'],
  ['concat(1 = "1.0", true() = "x", @word = 1, @word != 1, $built = 12, $rate > 1000)', 'truetruefalsetruetruetrue'],
  ['concat(1 < 2 < 3, 3 > 2 > 1, 1 = 2 = false(), 1 < 2 = 3 < 4)', 'truefalsetruetrue'],
  ['concat(6div 2, 2*-1, - -1, .5 + 5.)', '3-215.5'],
  ['concat(number(" 12 "), number(""), number("x"), number(p/@n), -p/@n)', '12NaNNaN3-3'],
  ['format-number(@big, "#,##0.00")', '12,345,678.00'],
  ['format-number($rate, "#.##0,0", "eu")', '1.234,5'],
  ['concat(format-number(@word, "0"), format-number(nothing, "0", "eu"), format-number("7", "000"))', 'NaNnone007'],
  [
    'concat(format-number(-1.5, "0.0;(0.0)"), format-number(0.256, "#%"), format-number(1 div 0, "0"))',
    '(1.5)26%Infinity',
  ],
  [
    'concat(number(@word) != number(@word), "" != 0, nothing != 0, p/@n != 1 + 2, nothing != true())',
    'truetruefalsetruetrue',
  ],
  [
    'concat(format-number(0, "#.##"), format-number(0.5, " #.##"), format-number(0.5, " #.00"), format-number(0.5, " #.###,#", "eu"))',
    '0 0.5 .50 0,5',
  ],
  // Result trees
  ['<xsl:copy-of select="1"/><xsl:copy-of select="string(@word)"/><xsl:copy-of select="true()"/>', '1xtrue'],
  [
    '<xsl:variable name="v"><o><xsl:attribute name="a">-<xsl:copy-of select="$built"/>-</xsl:attribute></o></xsl:variable><xsl:value-of select="exsl:node-set($v)/o/@a"/>',
    '-12-',
  ],
  // Strings
  ['concat(substring("12345", 1.5, 2.6), substring(@big, "7"), substring(12345, p/@n, p/@n))', '23478345'],
  [
    'concat(string-length(@big * 10), translate(12.5, ".", ","), contains(123, 2), starts-with(p, "one"))',
    '912,5truetrue',
  ],
  ['concat(name(p), local-name(nothing), normalize-space(words/w), string(p/@n), lang("en"))', 'ppear3true'],
  // The source as the DTD makes it
  ['concat(count(p[1]/text()), p[1]/text())', '1one<two>Ann'],
  ['concat(p[1]/@kind, p[2]/@kind)', 'plainbold'],
  [at('id(ref/@to)', '<xsl:value-of select="@key"/>'), 'ab'],
  ['concat(count(id("z")), id("c")/@n, id("b")/@n)', '0310'],
  ['<xsl:apply-templates select="p" mode="id"/>', '[p][b][p]'],
  ['concat(unparsed-entity-uri(ref/@img), unparsed-entity-uri("who"))', 'http://example.org/logo.gif'],
  ['concat(count(strip/text()), count(strip/i/text()))', '01', 'differs'],
  [
    'concat(comment(), processing-instruction("go"), name(processing-instruction()), count(namespace::*))',
    'notenowgo2',
  ],
  ['document("")/*/my:table/row[@k = 1]', 'first'],
  ['count(document("missing.xml"))', '0'],
  // Identity, order and numbering
  ['count(p[generate-id() = generate-id(key("n", @n))])', '2'],
  ['concat(generate-id(p) = generate-id(p[1]), generate-id(@big) = generate-id(@word), generate-id(no))', 'truefalse'],
  ['generate-id(.) = generate-id(document("")/*)', 'false'],
  ['count(p/@n | p/@n | p/.. | //s/ancestor::*)', '6'],
  [each('words/w', '<xsl:sort/>'), 'Apple|apple|fig|pear|'],
  [each('p/@n | @word', '<xsl:sort data-type="number" order="descending"/>'), '10|3|3|x|'],
  [each('p/@n', '<xsl:sort select=". * 1"/>'), '10|3|3|'],
  [each('p/@n', '<xsl:sort select="position()" data-type="number" order="descending"/>'), '3|10|3|'],
  [at('//s[@t]', '<xsl:number level="multiple" format="1.a)"/><xsl:number level="any" format=" I"/>'), '2.b) IV'],
  [
    '<xsl:number value="@big" grouping-separator="," grouping-size="3"/><xsl:number value="2.6" format="-01"/>',
    '12,345,678-03',
  ],
  ['<xsl:number count="nothing"/>.', '.'],
  [
    each('ch/s', '<xsl:sort select="s/@t" data-type="number" order="descending"/><xsl:value-of select="count(s)"/>'),
    '2|0|',
  ],
  ['<xsl:apply-templates select="p[1]" mode="last"/>', 'late'],
  ['<xsl:call-template name="plain"><xsl:with-param name="unused" select="1"/></xsl:call-template>', 'plain'],
  ['<xsl:if test="function-available(\'my:absent\')"><xsl:value-of select="my:absent()"/></xsl:if>ok', 'ok'],
  // Patterns and keys convert values as other expressions do
  ...PATTERNS.map(([, nodes, expected], i): [string, string] => [
    `<xsl:apply-templates select="${nodes}" mode="m${i}"/>`,
    expected,
  ]),
  ['count(key("first", "pearNaN"))', '1'],
  [at('p', '<xsl:number count="p[not(. > 5)]"/>'), '123'],
  ['<xsl:apply-templates select="ref/@*" mode="last"/>', 'b  a blast', 'differs'],
  [at('p[2]', `<xsl:number format="{substring(../p/@n, 2)}a"/><xsl:number format="{../p/@none}I"/>`), 'bII'],
  // Dynamic
  ['concat(dyn:evaluate(concat("p[", 2, "]/@n")), count(dyn:evaluate("")), dyn:evaluate("@word + 1"))', '100NaN'],
  ['concat(function-available("dyn:evaluate"), $computed, dyn:evaluate("math:max(p/@n)"))', 'true246910'],
  [at('.', `<xsl:variable name="rate" select="3"/><xsl:value-of select="count(p[dyn:evaluate('@n = $rate')])"/>`), '2'],
  // EXSLT common
  ['concat(count(exsl:node-set($built)/a), exsl:node-set("t")/self::text(), count(exsl:node-set(p)))', '2t3'],
  [
    'concat(exsl:object-type(1), exsl:object-type("a"), exsl:object-type(p), exsl:object-type(1 = 1))',
    'numberstringnode-setboolean',
  ],
  ['exsl:object-type($built)', 'RTF'],
  [
    'concat(function-available("exsl:node-set"), function-available(concat("str:", "split")), function-available("my:greet"), function-available("str:no"))',
    'truetruetruefalse',
  ],
  ['concat(element-available("exsl:document"), element-available("exsl:no"))', 'truefalse'],
  // Strings
  [each("str:tokenize('2001-06-03T11:40', '-T:')"), '2001|06|03|11|40|'],
  [each("str:tokenize(' a  b ')"), 'a|b|'],
  [each("str:split('a, b,c, , d', ', ')"), 'a|b,c|d|'],
  ['count(str:split("é𝄞", ""))', '2', 'differs'],
  ['concat(name(str:split("a")), str:split("a b")[2], str:split("a b")[1]/following-sibling::*)', 'tokenbb'],
  ['concat(str:concat(p/@n), str:padding(5, "ab"), str:padding(0), "|", str:padding(2), "|")', '3103ababa|  |'],
  [
    'concat(str:align("ab", "-----", "right"), str:align("ab", "-----", "center"), str:align("abc", ".."))',
    '---ab-ab--ab',
  ],
  ['concat(str:replace("a.b.c", ".", "$1"), str:replace("pear fig", words/w, p/@n))', 'a$1b$1c3 3'],
  [
    'concat(str:encode-uri("a b/é?", true()), str:encode-uri("a b/?", false()), str:decode-uri("%C3%A9+%20"))',
    'a%20b%2F%C3%A9%3Fa%20b/?é+ ',
  ],
  // Math and sets
  ['concat(math:max(p/@n), math:min(p/@n), math:max(p), math:min(nothing))', '103NaNNaN'],
  ['concat(count(math:lowest(p/@n)), math:highest(p/@n), count(math:highest(p)))', '2100'],
  [
    'concat(math:abs(-2), math:sqrt(16), math:power(2, 10), math:cos(0), math:log(1), math:constant("PI", 4))',
    '241024103.14',
  ],
  ['math:random() >= 0 and math:random() < 1', 'true'],
  [each('set:distinct(p/@n)'), '3|10|'],
  ['concat(count(set:difference(p, p[1])), count(set:intersection(*, p)), set:has-same-node(p, ref))', '23false'],
  [
    'concat(count(set:leading(p, p[3])), count(set:trailing(p, p[3])), count(set:leading(p, ref)), count(set:trailing(p, no)))',
    '2003',
  ],
  // Dates
  [
    'concat(date:year("2024-02-29"), date:month-name("2024-02"), date:day-name("2024-02-29"), date:leap-year("2024"))',
    '2024FebruaryThursdaytrue',
  ],
  [
    'concat(date:date("2024-02-29T10:20:30+02:00"), " ", date:time("2024-02-29T10:20:30.5Z"))',
    '2024-02-29+02:00 10:20:30.5Z',
  ],
  ['concat(date:year("2023-02-29"), date:month-name("soon"), date:hour-in-day("2024-01-01"))', 'NaNNaN'],
  [
    'concat(date:day-in-year("2024-12-31"), " ", date:week-in-year("2021-01-03"), " ", date:day-in-week("2024-03-03"))',
    '366 53 1',
  ],
  [
    'concat(date:day-of-week-in-month("2024-03-15"), date:month-abbreviation("2024-09-01"), date:day-abbreviation("2024-09-01"))',
    '3SepSun',
  ],
  [
    'concat(date:minute-in-hour("10:20:30"), date:second-in-minute("10:20:30"), date:day-in-month("2024-03-05"))',
    '20305',
  ],
  [
    'concat(date:add("2024-01-31", "P1M"), " ", date:add("2024-12-31T23:00:00Z", "PT2H"), " ", date:add("2024-03-01", "-P1D"))',
    '2024-02-29 2025-01-01T01:00:00Z 2024-02-29',
  ],
  [
    'concat(date:difference("2024-01-01", "2024-03-01"), date:difference("2024-03", "2023-01"), date:difference("2024-01-01T00:00:00Z", "2024-01-01T03:30:00+01:00"))',
    'P60D-P1Y2MPT2H30M',
  ],
  [
    'concat(date:seconds("1970-01-02T00:00:00Z"), date:seconds("PT1M"), date:seconds("P1M"), date:duration(90061.5))',
    '8640060NaNP1DT1H1M1.5S',
  ],
  [
    'concat(date:add-duration("P11MT23H", "P2MT2H"), date:sum(str:split("PT40M PT30M")), date:duration(0))',
    'P1Y1M1DT1HPT1H10MP0D',
  ],
  ['date:year() = substring(date:date-time(), 1, 4)', 'true'],
  [
    'date:format-date("2024-03-05T00:07:09.25+01:00", "EEEE, d MMM yy hh:mm:ss.SSS a Z, yyyy-MM-dd kk")',
    'Tuesday, 5 Mar 24 12:07:09.250 AM +0100, 2024-03-05 24',
    'differs',
  ],
  [
    `<xsl:value-of select='concat(date:format-date("2024-03", "MMMM[d] &apos;o&apos;&apos;clock&apos;"), date:format-date("soon", "y"))'/>`,
    "March[] o'clock",
    'differs',
  ],
  // Functions
  ['my:factorial(10)', '3628800'],
  ['concat(my:greet(), my:greet("Bo"), my:greet("Bo", "?"))', 'Hi r!Hi Bo!Hi Bo?'],
  ['count(*[my:children()])', '4', 'differs'],
  ['concat(count(my:children()), my:nothing() = "")', '8true'],
];

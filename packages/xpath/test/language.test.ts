import { parseXml } from '@xylem/dom';
import { evaluate } from '@xylem/xpath';
import { describe, expect, it } from 'vitest';

// A sample of the language. `pnpm conformance xpath` runs the W3C's suite.
const document = parseXml(`<!DOCTYPE r [<!ATTLIST a id ID #IMPLIED to IDREFS #IMPLIED>]>
<r xmlns:p="urn:p" xml:lang="en-GB"><a id="x" to="y x">1<b>2</b></a><!--c--><a id="y"><?t d?><p:b>10</p:b></a></r>`);
const UCA = 'http://www.w3.org/2013/collation/UCA';

describe('XPath 3.1', () => {
  it.each([
    ['//b/ancestor::*/name()', ['r', 'a']],
    ['//p:b/ancestor::*[1]/@id/string()', ['y']],
    ['(//p:b/ancestor::*)[1]/name()', ['r']],
    ['//*:b ! name()', ['b', 'p:b']],
    ['/r/namespace::* ! name()', ['xml', 'p']],
    ['(//* except (//a intersect //*[@to])) ! name()', ['r', 'b', 'a', 'p:b']],
    ['//comment() << //processing-instruction(t)', [true]],
    ['//b < //p:b, number(//b) < //p:b', [false, true]],
    ['id("y x")/@id/string(), idref("y")/name(), //b/lang("EN")', ['x', 'y', 'to', true]],
    ['path(//p:b/text())', ['/Q{}r[1]/Q{}a[2]/Q{urn:p}b[1]/text()[1]']],
    ['innermost(//*) ! name(), outermost(//a | //b) ! name()', ['b', 'p:b', 'a', 'a']],
    ['for $i in 1 to 2, $j in $i to 2 return $i || $j', ['11', '12', '22']],
    ['(: a (: nested :) comment :) "it""s" => upper-case()', ['IT"S']],
    [
      '7 idiv -2, -7 mod 2, 7.5 mod 2, 1 div 8, 99999999999 * 99999999999',
      [-3, -1, 1.5, 0.125, 9999999999800000000001n],
    ],
    ['round(2.5), round(-2.5), round-half-to-even(2.5), round(1234, -2), round(1.005, 2)', [3, -2, 2, 1200, 1.01]],
    ['string(1e6), string(xs:float(1.1)), string(-0e0), xs:integer(-1.9e0)', ['1.0E6', '1.1', '-0', -1]],
    ['300 castable as xs:byte, " 1 " castable as xs:boolean, xs:NMTOKENS("a b")', [false, true, 'a', 'b']],
    ['xs:byte(1) instance of xs:numeric, (xs:byte(1) + 1) instance of xs:byte', [true, false]],
    ['abs#1 instance of function(xs:integer) as item()*, [1] instance of array(xs:string)', [true, false]],
    ['xs:date("2024-03-01") - xs:date("2024-02-01"), xs:dayTimeDuration("PT1H") * 1.5', ['P29D', 'PT1H30M']],
    ['xs:time("13:00:00+01:00") eq xs:time("12:00:00Z")', [true]],
    ['substring("a𝄞bc", 2, 2), string-length("𝄞"), translate("a𝄞", "𝄞a", "x"), "𝄞" gt "�"', ['𝄞b', 1, 'x', true]],
    ['distinct-values((1, 1.0, 1e0, "1", xs:untypedAtomic("1")))', [1, '1']],
    ['max((1, 2.5e0)), min(("b", "a")), avg((1, 2)), sum((), ())', [2.5, 'a', 1.5]],
    [`sort(("b", "A", "a"), "${UCA}"), contains("Café", "CAFE", "${UCA}?strength=primary")`, ['a', 'A', 'b', true]],
    [
      'sort((3, -5, 1), (), abs#1), substring(?, 2)("abc"), function-lookup(xs:QName("xs:int"), 1)("7")',
      [1, 3, -5, 'bc', 7],
    ],
    ['map { 1: "a" }(1.0), ([1, 2], [3])?*, (map { "k": 1 }, map { "k": 2 })[?k = 2]?k', ['a', 1, 2, 3, 2]],
    ['let $m := map { "a": "k" } return map { $m?a:true() }?k', [true]],
  ])('%s', (source, expected) => {
    expect(evaluate(source, document)).toEqual(expected);
  });

  it.each([
    ['1 = 1 = 1', 'XPST0003'],
    ['q:a(', 'XPST0003'],
    ['1 instance of xs:nothing', 'XPST0051'],
    ['1 cast as xs:NOTATION', 'XPST0080'],
    ['(1, 2) eq 1', 'XPTY0004'],
    ['//a/(., 1)', 'XPTY0018'],
    ['(1, 2)/a', 'XPTY0019'],
    ['function() { . }()', 'XPDY0002'],
    ['1 treat as xs:string', 'XPDY0050'],
    ['if ((1, 2)) then 1 else 2', 'FORG0006'],
    ['xs:integer(1 div 0e0)', 'FOCA0002'],
    ['xs:gYear("99999999999999999")', 'FODT0001'],
    ['map { 1: 1, 1.0: 2 }', 'XQDY0137'],
    ['data(map {})', 'FOTY0013'],
    ['compare("a", "b", "urn:none")', 'FOCH0002'],
    ['transform(map {})', 'FOXT0004'],
    ['error(QName("urn:my", "oops"))', 'Q{urn:my}oops'],
  ])('%s raises %s', (source, code) => {
    expect(() => evaluate(source, document)).toThrow(expect.objectContaining({ code }));
  });
});
